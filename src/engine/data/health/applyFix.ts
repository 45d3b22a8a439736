import type { FactRow, MarketData, PriceSeries } from '../market/marketData';
import { withSecurityFields } from '../edits/editSecurities';
import type { Fix } from './finding';

function fixedPrices(series: PriceSeries, { scale = [], drop }: Fix): PriceSeries {
  const { days } = series;
  const closes = series.closes.slice();
  const volumes = series.volumes.slice();
  for (const span of scale) {
    days.forEach((day, k) => {
      if (day < span.from || day >= span.until) return;
      closes[k] *= span.closes;
      volumes[k] *= span.volumes;
    });
  }
  const kept = (_: number, k: number): boolean => !drop || days[k] < drop.from || days[k] >= drop.until;
  return { days: days.filter(kept), closes: closes.filter(kept), volumes: volumes.filter(kept) };
}

function scaledShares(row: FactRow, { symbols, factor }: NonNullable<Fix['shareCounts']>): FactRow {
  const shares = row.values.shares_outstanding;
  if (typeof shares !== 'number' || !symbols.includes(row.symbol)) return row;
  return { ...row, values: { ...row.values, shares_outstanding: shares * factor } };
}

/** The data with one security mended. Whatever the fix leaves alone keeps its identity. */
export function applyFix(data: MarketData, symbol: string, fix: Fix): MarketData {
  const { add = [], remove = [], priceBasis, shareCounts } = fix;
  const series = data.prices.get(symbol);
  return {
    ...(priceBasis ? withSecurityFields(data, [{ symbol, priceBasis }]) : data),
    ...(add.length + remove.length > 0 && {
      actions: [...data.actions.filter((action) => !remove.includes(action)), ...add],
    }),
    ...(series &&
      (fix.scale ?? fix.drop) && { prices: new Map(data.prices).set(symbol, fixedPrices(series, fix)) }),
    ...(shareCounts && { facts: data.facts.map((row) => scaledShares(row, shareCounts)) }),
  };
}
