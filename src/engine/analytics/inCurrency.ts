import { crossRate } from '../data/market/exchangeRates';
import type { MarketData, Series } from '../data/market/marketData';

/** The series on the days that have an exchange rate; undefined if fewer than two do. */
export function inCurrency(
  series: Series,
  fx: MarketData['fx'],
  from: string,
  to: string,
): Series | undefined {
  if (from === to) return series;
  const values = series.values.map((value, k) => value * crossRate(fx, from, to, series.days[k]));
  const first = values.findIndex((value) => value > 0);
  if (first < 0 || first === values.length - 1) return undefined;
  return { days: series.days.subarray(first), values: values.subarray(first) };
}
