import type { Market, Security } from '../../data/market/market';
import { cleanReturns, robustDeviation } from './cleanReturns';
import { addTo, dot, orthonormal, principalComponents } from './vectors';

/** A security's yearly risk. Two securities' covariance is the dot product of their loadings. */
export interface Exposure {
  readonly loadings: Float64Array;
  /** The variance that it shares with no other. */
  readonly specific: number;
  /**
   * The target is itself a factor, so its members' own moves cancel where they are held in its proportions. The
   * product of two securities' values here comes off their covariance.
   */
  readonly cancelling: number;
}

interface Fit {
  readonly loadings: Float64Array;
  /** Of what the factors leave. */
  readonly variance: number;
  /** The days with a return. */
  readonly seen: number;
}

const TRADING_DAYS_A_YEAR = 252;
const HALF_LIFE = 252;
const FACTORS = 20;
const HELD_FACTORS = 10;
/** Up to this many securities are each a factor, so that two like funds are seen to be alike. */
export const FEW = 30;
const DAYS_A_FACTOR = 5;
/** So many securities tell whether a day was wild. */
const DAY_SAMPLE = 200;
const MOST_FITTED = 1000;
/** What the factors leave is cut off at this many deviations. */
const CLIP = 5;
/**
 * Specific variance is raised by this much. Loadings are estimates and some factors are missed, so a portfolio
 * whose exposures were fitted away keeps more risk than the fit shows.
 */
const ALLOWANCE = 1.7;
/** With this many days of history, a security's own specific variance counts as much as the typical one. */
const PRIOR_DAYS = 20;
const LEAST_SPECIFIC = 1e-6;
const FILLING_PASSES = 4;

function spreadOver<T>(items: readonly T[], most: number): T[] {
  const step = Math.ceil(items.length / most);
  return items.filter((_, i) => i % step === 0);
}

/** The weighted mean return of those that have one, day by day. */
function meanReturns(series: readonly (readonly [Float64Array, number])[], count: number): Float64Array {
  const [sums, known] = [new Float64Array(count), new Float64Array(count)];
  for (const [values, weight] of series) {
    for (let t = 0; t < count; t++) {
      if (Number.isNaN(values[t])) continue;
      sums[t] += weight * values[t];
      known[t] += weight;
    }
  }
  return sums.map((sum, t) => sum / (known[t] || 1));
}

/**
 * Statistical factors from the rows `from` through `to`. A target of few members spans little, so there the other
 * securities that are `held` add theirs.
 */
export function factorModel(
  market: Market,
  from: number,
  to: number,
  members: readonly (readonly [Security, number])[],
  held: readonly Security[],
): (security: Security) => Exposure {
  const count = to - from + 1;
  const largest = members.toSorted(([a, x], [b, y]) => y - x || a.id - b.id).slice(0, MOST_FITTED);
  const sample = [...largest.map(([security]) => security), ...held];
  const returnsOf = cleanReturns(market, from, to, spreadOver(sample, DAY_SAMPLE));
  const own = largest.map(([security]) => returnsOf(security));
  const target = meanReturns(
    own.map(({ values }, i) => [values, largest[i][1]]),
    count,
  );

  const room = Math.floor(count / DAYS_A_FACTOR);
  const few = own.length <= Math.min(FEW, room);
  const others = few ? held.map(returnsOf) : [];
  const fewOthers = others.length <= Math.min(FEW, room);
  // Filling in a factor's own error would make it seem to part from its twins, so the day is left out for all.
  const dropped = new Set(
    [...(few ? own : []), ...(fewOthers ? others : [])].flatMap((one) => one.errorDays),
  );
  const decay = target.map((_, t) => (dropped.has(t) ? 0 : 0.5 ** ((count - 1 - t) / HALF_LIFE)));
  const days = decay.reduce((sum, weight) => sum + weight, 0);
  const scale = decay.map((weight) => Math.sqrt((weight * TRADING_DAYS_A_YEAR) / days));
  /** A security with no history moves with the target. */
  const filled = (values: Float64Array): Float64Array => {
    const series = new Float64Array(count);
    for (let t = 0; t < count; t++) series[t] = scale[t] * (Number.isNaN(values[t]) ? target[t] : values[t]);
    return series;
  };
  const factorsOf = (list: typeof own, each: boolean, most: number): Float64Array[] => {
    const series = list.map(({ values }) => filled(values));
    if (each) return series;
    for (const one of series) addTo(one, one, 1 / (Math.sqrt(dot(one, one)) || 1) - 1);
    return principalComponents(series, Math.min(most, room));
  };
  const factors = orthonormal([
    filled(target),
    ...factorsOf(own, few, FACTORS),
    ...factorsOf(others, fewOthers, HELD_FACTORS),
  ]);

  const fitOf = (values: Float64Array): Fit => {
    const series = filled(values);
    const missing: number[] = [];
    for (let t = 0; t < count; t++) if (Number.isNaN(values[t]) && scale[t] > 0) missing.push(t);
    const loadings = new Float64Array(factors.length);
    const rest = new Float64Array(count);
    for (let pass = missing.length > 0 ? FILLING_PASSES : 1; pass > 0; pass--) {
      rest.set(series);
      factors.forEach((factor, k) => addTo(rest, factor, -(loadings[k] = dot(series, factor))));
      for (const t of missing) series[t] -= rest[t];
    }
    for (let t = 0; t < count; t++) rest[t] = Number.isNaN(values[t]) ? NaN : rest[t] / (scale[t] || NaN);
    const limit = CLIP * robustDeviation(rest);
    let [sum, weight] = [0, 0];
    for (let t = 0; t < count; t++) {
      if (Number.isNaN(rest[t])) continue;
      sum += decay[t] * Math.min(Math.abs(rest[t]), limit) ** 2;
      weight += decay[t];
    }
    return { loadings, variance: (TRADING_DAYS_A_YEAR * sum) / (weight || 1), seen: count - missing.length };
  };
  const fits = new Map(largest.map(([security], i) => [security, fitOf(own[i].values)]));
  // Members that are factors have no specific variance to go by, so there it is taken to be like the target's own.
  const variances = Float64Array.from(fits.values(), ({ variance }) => variance).sort();
  const typical = few ? dot(filled(target), filled(target)) : variances[variances.length >> 1];

  const borrowedBy = (seen: number): number => ((1 - seen / count) * PRIOR_DAYS) / (seen + PRIOR_DAYS);
  const measured = ({ variance, seen }: Fit): number => ALLOWANCE * (1 - borrowedBy(seen)) * variance;
  const weights = new Map(largest);
  const ofTarget = Math.sqrt(
    [...fits].reduce((sum, [security, fit]) => sum + measured(fit) * (weights.get(security) ?? 0) ** 2, 0),
  );

  return (security) => {
    const fit = fits.get(security) ?? fitOf(returnsOf(security).values);
    return {
      loadings: fit.loadings,
      specific: Math.max(LEAST_SPECIFIC, measured(fit) + ALLOWANCE * borrowedBy(fit.seen) * typical),
      cancelling: (measured(fit) * (weights.get(security) ?? 0)) / (ofTarget || 1),
    };
  };
}
