import type { Period } from '../analytics/series';
import type { Calendar } from '../calendar/Calendar';
import { civilDate, isoDate, type Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Series } from '../data/market/marketData';
import { InputError } from '../InputError';
import { errorsInRange, leastSquares, type Estimate } from '../stats/leastSquares';
import { mean, NOISE } from '../stats/moments';
import { counted } from '../text/numbers';
import type { Factor, FactorSet } from './factorSets';
import { observationsOf, type Observation } from './observationsOf';

export const FREQUENCIES = {
  daily: { unit: 'day', perYear: 252, fewest: 60 },
  monthly: { unit: 'month', perYear: 12, fewest: 24 },
} as const;

export interface Finding extends Estimate {
  /** The 95% range. */
  readonly low: number;
  readonly high: number;
  /** The range does not include 0. */
  readonly isClear: boolean;
}

export interface Loading extends Finding {
  readonly factor: Factor;
  /** The factor's own mean return, a year. */
  readonly premium: number;
  /** The loading times that. These and alpha add up to `excess`. */
  readonly added: number;
}

/** Returns are means, multiplied up to a year. */
export interface FactorFit {
  readonly period: Period;
  /** Days or months. */
  readonly count: number;
  /** Those within the period that either side lacks. */
  readonly skipped: number;
  readonly loadings: readonly Loading[];
  readonly alpha: Finding;
  /** The return above Treasury bills. */
  readonly excess: number;
  /** R². */
  readonly explained: number;
}

function tooFew(levels: Series, { factors, bills, frequency }: FactorSet, count: number): InputError {
  const { unit, fewest } = FREQUENCIES[frequency];
  const all = [bills, ...factors.map(({ returns }) => returns)];
  const span = (series: readonly Series[]): string =>
    `${isoDate(Math.max(...series.map(({ days }) => days[0])))} to ${isoDate(Math.min(...series.map(({ days }) => days[days.length - 1])))}`;
  return new InputError(
    `The factors run from ${span(all)}, and these returns from ${span([levels])}. They have ${counted(count, frequency === 'daily' ? unit : `whole ${unit}`)} in common, and ${fewest} are needed.`,
  );
}

function spansIn({ days }: Series, { frequency }: FactorSet, { from, to }: Period): number {
  const months = (day: Day): number => civilDate(day).year * 12 + civilDate(day).month;
  return frequency === 'daily'
    ? lastOnOrBefore(days, to) - lastOnOrBefore(days, from)
    : months(to) - months(from);
}

/** Regresses total-return levels in dollars, less Treasury bills, on a set of factors. */
export function factorFit(levels: Series, set: FactorSet, calendar: Calendar): FactorFit {
  const { perYear, fewest } = FREQUENCIES[set.frequency];
  const observations = observationsOf(levels, set, calendar);
  const count = observations.length;
  if (count < fewest) throw tooFew(levels, set, count);
  const column = (read: (one: Observation) => number): Float64Array => Float64Array.from(observations, read);
  const excess = column((one) => one.excess);
  const xs = set.factors.map((_, k) => column(({ factors }) => factors[k]));
  const fit = leastSquares(excess, xs);
  if (!fit)
    throw new InputError(
      'One of these factors never moves, or moves only with the others, so they cannot be told apart.',
    );

  function finding(estimate: Estimate, scale: number, freedom: number): Finding {
    const [value, error] = [estimate.value * scale, estimate.error * scale];
    const margin = errorsInRange(freedom) * error;
    return {
      value,
      error,
      low: value - margin,
      high: value + margin,
      isClear: Math.abs(value) > margin + NOISE,
    };
  }

  const period = { from: observations[0].from, to: observations[count - 1].to };
  return {
    period,
    count,
    skipped: spansIn(levels, set, period) - count,
    loadings: set.factors.map(({ factor }, k) => {
      const premium = mean(xs[k]) * perYear;
      return {
        ...finding(fit.slopes[k], 1, fit.freedom),
        factor,
        premium,
        added: fit.slopes[k].value * premium,
      };
    }),
    alpha: finding(fit.intercept, perYear, fit.freedom),
    excess: mean(excess) * perYear,
    explained: fit.explained,
  };
}
