import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import { rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import { totalReturns } from './totalReturns';

/** A move of more than this many usual days is taken for an error in the data. */
const GROSS = 10;
/** However wild the rest of the market was, a day excuses no more than this many times as much. */
const WILDEST_DAY = 5;
/** A money fund's monthly payment is no error. */
const CALMEST = 0.001;
/** The mean of a normal variable's absolute values, without the largest twentieth, in standard deviations. */
const TRIMMED_MEAN = 0.717;
const MEDIAN = 0.674;

/** A standard deviation that a few wild values do not move. NaN is a day with no value. */
export function robustDeviation(values: Float64Array): number {
  const sizes = new Float64Array(values.length);
  let count = 0;
  for (const value of values) if (!Number.isNaN(value)) sizes[count++] = Math.abs(value);
  const kept = sizes
    .subarray(0, count)
    .sort()
    .subarray(0, Math.max(1, Math.floor(count * 0.95)));
  return kept.reduce((sum, size) => sum + size, 0) / kept.length / TRIMMED_MEAN;
}

export interface CleanReturns {
  /** NaN on a day with no price, or with a gross error. */
  readonly values: Float64Array;
  readonly errorDays: readonly number[];
}

/** Reads daily total returns for the rows `from` through `to`. `sample` tells a wild day from a wild price. */
export function cleanReturns(
  market: Market,
  from: number,
  to: number,
  sample: readonly Security[],
): (security: Security) => CleanReturns {
  const read = new Map<Security, { values: Float64Array; usual: number }>();
  const rawOf = (security: Security): { values: Float64Array; usual: number } => {
    let raw = read.get(security);
    if (!raw) {
      const { days } = security.trades;
      const lastClose = days[lastOnOrBefore(days, market.days[to])] ?? market.days[0];
      const values = totalReturns(market, security, from, to);
      values.fill(NaN, Math.max(0, rowOf(market, lastClose) + 1 - from));
      read.set(security, (raw = { values, usual: Math.max(CALMEST, robustDeviation(values)) }));
    }
    return raw;
  };
  const sampled = sample.map(rawOf);
  const sizes = new Float64Array(sampled.length);
  const wildness = Float64Array.from({ length: to - from + 1 }, (_, t) => {
    let count = 0;
    for (const { values, usual } of sampled) if (values[t]) sizes[count++] = Math.abs(values[t]) / usual;
    const middle = count > 0 ? sizes.subarray(0, count).sort()[(count - 1) >> 1] : 0;
    return Math.min(WILDEST_DAY, Math.max(1, middle / MEDIAN));
  });
  return (security) => {
    const { values: raw, usual } = rawOf(security);
    const values = raw.slice();
    const errorDays: number[] = [];
    for (let t = 0; t < values.length; t++) {
      if (!(Math.abs(values[t]) > GROSS * usual * wildness[t])) continue;
      values[t] = NaN;
      errorDays.push(t);
    }
    return { values, errorDays };
  };
}
