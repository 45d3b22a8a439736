import type { Series } from '../data/market/marketData';
import { annualise, yearsBetween } from './annualise';
import { monthlyReturns } from './calendarReturns';
import { covariance, deviation, mean, NOISE } from '../stats/moments';
import { onCommonDays, periodOf, returnsOf, type Period } from './series';
import { trackingError } from './trackingError';

/** A series measured against a benchmark on the days that they share. */
export interface Relative extends Period {
  readonly beta?: number;
  readonly correlation?: number;
  readonly trackingError?: number;
  /** Needs a year or more. */
  readonly alpha?: number;
  readonly upCapture?: number;
  readonly downCapture?: number;
}

/** In the whole months in which the benchmark rose, or fell: the ratio of the compound average returns. */
function captures(own: Series, other: Series): Pick<Relative, 'upCapture' | 'downCapture'> {
  const ours = monthlyReturns(own);
  const theirs = monthlyReturns(other);
  const capture = (sign: number): number | undefined => {
    let [count, ourGrowth, theirGrowth] = [0, 1, 1];
    theirs.forEach(({ value, partial }, k) => {
      if (partial || value * sign <= NOISE) return;
      count++;
      ourGrowth *= 1 + (ours[k]?.value ?? 0);
      theirGrowth *= 1 + value;
    });
    return count > 0 ? annualise(ourGrowth - 1, count) / annualise(theirGrowth - 1, count) : undefined;
  };
  return { upCapture: capture(1), downCapture: capture(-1) };
}

/** Undefined with under three shared days. */
export function againstBenchmark(series: Series, benchmark: Series, riskFreeRate = 0): Relative | undefined {
  const [own, other] = onCommonDays(series, benchmark);
  const error = trackingError(own, other);
  if (error === undefined) return undefined;
  const { from, to } = periodOf(own);
  const years = yearsBetween(from, to);
  const [ours, theirs] = [returnsOf(own.values), returnsOf(other.values)];
  const perYear = ours.length / years;
  const hurdle = annualise(riskFreeRate, perYear);
  const [ourSpread, theirSpread] = [deviation(ours), deviation(theirs)];
  const beta = theirSpread > NOISE ? covariance(ours, theirs) / theirSpread ** 2 : undefined;
  return {
    from,
    to,
    beta,
    correlation: beta !== undefined && ourSpread > NOISE ? (beta * theirSpread) / ourSpread : undefined,
    trackingError: error,
    alpha:
      years >= 1 && beta !== undefined
        ? (mean(ours) - hurdle - beta * (mean(theirs) - hurdle)) * perYear
        : undefined,
    ...captures(own, other),
  };
}
