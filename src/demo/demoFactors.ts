import { civilDate } from '../engine/calendar/day';
import { lastOnOrBefore } from '../engine/calendar/lastOnOrBefore';
import { numberOn } from '../engine/data/market/facts';
import { factorKey, type FactorColumn } from '../engine/factors/factorSeries';
import { inUniverse } from '../engine/data/market/lookups';
import type { Market } from '../engine/data/market/market';
import type { MarketData } from '../engine/data/market/marketData';
import { totalReturns } from '../engine/portfolio/risk/totalReturns';
import { measureOn } from '../engine/rules/measures/measureOn';

interface Stock {
  readonly returns: Float64Array;
  readonly bookToMarket: number;
  /** Over the past year, less its last month. */
  readonly past: number;
  cap: number;
}

const [YEAR, MONTH] = [252, 21];

/** The highest 30% and the lowest, of those that have the number. */
function extremes(stocks: readonly Stock[], read: (stock: Stock) => number): [Stock[], Stock[]] {
  const ranked = stocks.filter((stock) => Number.isFinite(read(stock))).sort((a, b) => read(b) - read(a));
  const count = Math.floor(0.3 * ranked.length);
  return [ranked.slice(0, count), ranked.slice(ranked.length - count)];
}

/** Daily factors of the demo's own US stocks, in the manner of Kenneth French's but sorted afresh each month. */
export function demoFactors(market: Market): MarketData['factors'] {
  const { days, facts, data } = market;
  const companies = market.securities
    .filter(({ type, currency }) => type === 'common' && currency === 'USD')
    .map((security) => ({ security, returns: totalReturns(market, security, 0, days.length - 1) }));

  function stocksAt(row: number): Stock[] {
    const capOf = measureOn(market, { kind: 'market_cap' }, days[row]);
    return companies
      .filter(({ security }) => inUniverse(security, days[row]) && capOf(security) > 0)
      .map(({ security, returns }) => ({
        returns,
        cap: capOf(security),
        bookToMarket: numberOn(facts.get('equity'), security.id, days[row]) / capOf(security),
        past:
          row < YEAR
            ? NaN
            : returns.subarray(row - YEAR + 1, row - MONTH).reduce((growth, one) => growth * (1 + one), 1),
      }));
  }

  const rates = data.rates.get('cash');
  const columns = new Map<FactorColumn, [days: number[], values: number[]]>();
  let stocks: Stock[] = [];
  let sorts: [FactorColumn, [Stock[], Stock[]]][] = [];
  for (let row = 1; row < days.length; row++) {
    if (row === 1 || civilDate(days[row]).month !== civilDate(days[row - 1]).month) {
      stocks = stocksAt(row - 1);
      sorts = [
        ['SMB', extremes(stocks, ({ cap }) => -cap)],
        ['HML', extremes(stocks, ({ bookToMarket }) => bookToMarket)],
        ['Mom', extremes(stocks, ({ past }) => past)],
      ];
    }
    const returnOf = (group: readonly Stock[], sizeOf: (stock: Stock) => number = () => 1): number =>
      group.reduce((sum, stock) => sum + sizeOf(stock) * stock.returns[row], 0) /
      group.reduce((sum, stock) => sum + sizeOf(stock), 0);
    const bills = (rates?.values[lastOnOrBefore(rates.days, days[row - 1])] ?? 0) / YEAR;
    const found: [FactorColumn, number][] = [
      ['RF', bills],
      ['Mkt-RF', returnOf(stocks, ({ cap }) => cap) - bills],
      ...sorts.map(([column, [long, short]]): [FactorColumn, number] => [
        column,
        returnOf(long) - returnOf(short),
      ]),
    ];
    for (const [column, value] of found.filter(([, one]) => Number.isFinite(one))) {
      const series = columns.get(column) ?? [[], []];
      series[0].push(days[row]);
      series[1].push(value);
      columns.set(column, series);
    }
    for (const stock of stocks) stock.cap *= 1 + stock.returns[row];
  }
  return new Map(
    [...columns].map(([column, [on, values]]) => [
      factorKey({ region: 'Demo', frequency: 'daily', column }),
      { days: Int32Array.from(on), values: Float64Array.from(values) },
    ]),
  );
}
