import { monthsBefore, type Day } from '../calendar/day';
import type { Series } from '../data/market/marketData';
import { annualise } from './annualise';
import { mean } from '../stats/moments';

export interface RollingReturns extends Series {
  readonly years: number;
  readonly best: number;
  readonly worst: number;
  readonly average: number;
  /** The share of the windows that ended in a gain. */
  readonly gains: number;
}

/** For each day from `since`, the yearly return over the whole years before it; undefined if the series is shorter. */
export function rollingReturns(
  { days, values }: Series,
  years: number,
  since: Day = -Infinity,
): RollingReturns | undefined {
  const ends: number[] = [];
  const found: number[] = [];
  for (let end = 0, start = -1; end < days.length; end++) {
    const from = monthsBefore(days[end], 12 * years);
    while (days[start + 1] <= from) start++;
    if (start < 0 || days[end] < since || !(values[start] > 0)) continue;
    ends.push(days[end]);
    found.push(annualise(values[end] / values[start] - 1, years));
  }
  if (found.length === 0) return undefined;
  const returns = Float64Array.from(found);
  return {
    years,
    days: Int32Array.from(ends),
    values: returns,
    best: Math.max(...found),
    worst: Math.min(...found),
    average: mean(returns),
    gains: found.filter((value) => value > 0).length / found.length,
  };
}
