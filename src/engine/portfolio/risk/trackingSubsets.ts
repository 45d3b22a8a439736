import { combine, dot, type RiskModel, type Weights } from './riskModel';

/** Each variance is raised by this share, so that a chance fit to last year counts for less than spreading out. */
const RIDGE = 0.25;
/** A covariance that all pairs share, so large that the weights keep their sum. */
const SUM_PENALTY = 1e4;

interface Candidate {
  readonly symbol: string;
  readonly returns: Float64Array;
  /** Its row of the Cholesky factor of the chosen names' covariances. */
  readonly loadings: number[];
  /** What the chosen names leave unexplained of its variance, and of its covariance with the target. */
  variance: number;
  covariance: number;
}

interface SubsetRules {
  /** Taken first. */
  readonly kept: ReadonlySet<string>;
  readonly barred: ReadonlySet<string>;
}

function scaledTo(sum: number, weights: readonly (readonly [string, number])[]): Weights {
  const positive = weights.filter(([, weight]) => weight > 0);
  const all = positive.reduce((found, [, weight]) => found + weight, 0);
  return new Map(positive.map(([symbol, weight]) => [symbol, (weight * sum) / all]));
}

/** Least-squares weights, by back substitution. */
function weightsOf(chosen: readonly Candidate[], fitted: readonly number[]): [string, number][] {
  const weights = [...fitted];
  for (let i = chosen.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < chosen.length; j++) weights[i] -= chosen[j].loadings[i] * weights[j];
    weights[i] /= chosen[i].loadings[i];
  }
  return chosen.map(({ symbol }, i) => [symbol, weights[i]]);
}

/**
 * Portfolios of 1, 2, ... up to `most` of the target's names. Each adds to the one before the name that lowers
 * tracking error most, and weighs them all again. Without price histories, the largest names are taken.
 */
export function trackingSubsets(
  target: Weights,
  risk: RiskModel,
  most: number,
  { kept, barred }: SubsetRules,
): Weights[] {
  const invested = [...target.values()].reduce((sum, weight) => sum + weight, 0);
  const eligible = [...target]
    .filter(([symbol]) => kept.has(symbol) || !barred.has(symbol))
    .sort(([a, x], [b, y]) => Number(kept.has(b)) - Number(kept.has(a)) || y - x || (a < b ? -1 : 1));
  const { returns: targetReturns, unknown } = combine(risk, target);
  if (!targetReturns || unknown > invested / 2) {
    return eligible.slice(0, most).map((_, i) => scaledTo(invested, eligible.slice(0, i + 1)));
  }

  const open = new Set<Candidate>();
  for (const [symbol, weight] of eligible) {
    const returns = risk(symbol) ?? targetReturns.map((value) => value / invested);
    const variance = dot(returns, returns);
    const ridge = RIDGE * variance + 1e-4;
    open.add({
      symbol,
      returns,
      loadings: [],
      variance: variance + ridge + SUM_PENALTY,
      covariance: dot(returns, targetReturns) + ridge * weight + SUM_PENALTY * invested,
    });
  }
  const gainOf = ({ symbol, variance, covariance }: Candidate): number =>
    kept.has(symbol) ? Infinity : (covariance * Math.abs(covariance)) / variance;

  const chosen: Candidate[] = [];
  const fitted: number[] = [];
  const subsets: Weights[] = [];
  while (open.size > 0 && chosen.length < most) {
    const next = [...open].reduce((best, candidate) => (gainOf(candidate) > gainOf(best) ? candidate : best));
    open.delete(next);
    const pivot = Math.sqrt(next.variance);
    const fit = next.covariance / pivot;
    for (const other of open) {
      const explained = other.loadings.reduce((sum, loading, k) => sum + loading * next.loadings[k], 0);
      const loading = (dot(other.returns, next.returns) + SUM_PENALTY - explained) / pivot;
      other.loadings.push(loading);
      other.variance -= loading * loading;
      other.covariance -= loading * fit;
    }
    next.loadings.push(pivot);
    chosen.push(next);
    fitted.push(fit);
    subsets.push(scaledTo(invested, weightsOf(chosen, fitted)));
  }
  return subsets;
}
