import { describe, expect, it } from 'vitest';
import { isoDate, parseDay } from '../../../../../src/engine/calendar/day';
import { NYSE } from '../../../../../src/engine/calendar/nyse';
import { applyFix } from '../../../../../src/engine/data/health/applyFix';
import { checkHealth } from '../../../../../src/engine/data/health/checkHealth';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { EMPTY_MARKET_DATA, type MarketData } from '../../../../../src/engine/data/market/marketData';

const DAYS = NYSE.tradingDays(parseDay('2022-01-03'), parseDay('2022-12-30'));
const series = (closeAt: (row: number) => number, days = DAYS) => ({
  days,
  closes: Float64Array.from(days, (_, row) => closeAt(row) * (1 + (row % 2) / 1000)),
  volumes: new Float64Array(days.length).fill(NaN),
});
const dataOf = (closeAt, rest: Partial<MarketData>): MarketData => ({
  ...EMPTY_MARKET_DATA,
  prices: new Map([['ACME', series(closeAt)]]),
  ...rest,
});
const dividend = (row: number, amount: number, symbol = 'ACME') => ({
  day: DAYS[row],
  symbol,
  type: 'dividend' as const,
  amount,
});

/** The one finding, which its first fix must clear. */
function mended(data: MarketData) {
  const market = buildMarket(data);
  const findings = checkHealth(market);
  expect(findings).toHaveLength(1);
  const [{ kind, symbol, day, fixes }] = findings;
  const fixed = applyFix(data, symbol, fixes[0], market.bySymbol.get(symbol)?.formerSymbols);
  expect(checkHealth(buildMarket(fixed))).toEqual([]);
  return { found: `${kind} ${symbol} ${isoDate(day)}`, fixed };
}

describe('exchange rates', () => {
  const withRates = (rateAt) =>
    dataOf(() => 50, {
      securities: [{ symbol: 'ACME', currency: 'GBP' }],
      fx: new Map([['GBP', { days: DAYS, values: Float64Array.from(DAYS, (_, row) => rateAt(row)) }]]),
    });

  it('drops one bad rate', () => {
    const { found, fixed } = mended(withRates((row) => (row === 20 ? 125 : 1.25)));
    expect([found, fixed.fx.get('GBP').days.length]).toEqual(['bad_fx GBP 2022-02-01', DAYS.length - 1]);
  });

  it('turns rates back over', () => {
    expect(new Set(mended(withRates((row) => (row >= 20 ? 0.8 : 1.25))).fixed.fx.get('GBP').values)).toEqual(
      new Set([1.25]),
    );
  });

  it('lets a sharp real fall pass', () => {
    expect(checkHealth(buildMarket(withRates((row) => (row >= 20 ? 1.33 : 1.49))))).toEqual([]);
  });
});

describe('dividends', () => {
  const amounts = ({ actions }: MarketData) =>
    actions.toSorted((a, b) => a.day - b.day).flatMap(({ amount }) => amount ?? []);
  const split = { day: DAYS[120], symbol: 'ACME', type: 'split' as const, ratio: 4 };

  it('are found in the wrong unit', () => {
    const actions = [dividend(30, 20), dividend(90, 20), dividend(150, 0.2), dividend(210, 0.2)];
    expect(amounts(mended(dataOf(() => 1000, { actions })).fixed)).toEqual([20, 20, 20, 20]);
  });

  it('are found on the wrong side of a split', () => {
    const actions = [split, ...[30, 90, 150, 210].map((row) => dividend(row, 0.25))];
    expect(amounts(mended(dataOf((row) => (row < 120 ? 200 : 50), { actions })).fixed)).toEqual([
      1, 1, 0.25, 0.25,
    ]);
  });

  it("are found per old share on a split's own day", () => {
    expect(
      amounts(
        mended(dataOf((row) => (row < 120 ? 200 : 49.5), { actions: [split, dividend(120, 2)] })).fixed,
      ),
    ).toEqual([0.5]);
  });

  it("are mended under a company's former ticker", () => {
    const prices = new Map([
      ['OLD', series(() => 1000, DAYS.slice(0, 120))],
      ['ACME', series(() => 1000, DAYS.slice(120))],
    ]);
    const change = { day: DAYS[120], symbol: 'OLD', type: 'symbol_change' as const, otherSymbol: 'ACME' };
    const actions = [change, dividend(30, 0.2, 'OLD'), dividend(150, 20), dividend(210, 20)];
    expect(amounts(mended({ ...EMPTY_MARKET_DATA, prices, actions }).fixed)).toEqual([20, 20, 20]);
  });
});
