import type { Series } from '../data/market/marketData';
import { yearsBetween } from './annualise';
import { deviation } from '../stats/moments';
import { onCommonDays, periodOf, returnsOf } from './series';

/** The annualised deviation of the differences in return; undefined with under three shared days. */
export function trackingError(series: Series, benchmark: Series): number | undefined {
  const [own, other] = onCommonDays(series, benchmark);
  if (own.days.length < 3) return undefined;
  const differences = returnsOf(own.values);
  const theirs = returnsOf(other.values);
  for (let k = 0; k < differences.length; k++) differences[k] -= theirs[k];
  const { from, to } = periodOf(own);
  return deviation(differences) * Math.sqrt(differences.length / yearsBetween(from, to));
}
