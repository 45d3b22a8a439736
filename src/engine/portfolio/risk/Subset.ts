import type { Exposure } from './factorModel';
import { addTo, dot } from './vectors';

/** A covariance that all pairs share, so large that the weights keep their sum. */
const SUM_PENALTY = 1e3;
/** Each variance is raised by this share, so that a chance fit counts for less than spreading out. */
const RIDGE = 0.02;

/**
 * Some of a list of securities, weighted for the least tracking variance. The covariances are kept swept on those
 * chosen, which tells at once what any name would add, and what any chosen one is worth.
 */
export class Subset {
  readonly chosen = new Set<number>();
  private readonly swept: Float64Array[];
  /** For one that is chosen, its weight; for another, what is unexplained of its covariance with the target. */
  private readonly fit: Float64Array;

  /** The first `count` may be chosen. The others are only in the target. */
  constructor(exposures: readonly Exposure[], target: readonly number[], count: number) {
    const factors = new Float64Array(exposures[0].loadings.length);
    exposures.forEach(({ loadings }, i) => addTo(factors, loadings, target[i]));
    const invested = target.reduce((sum, weight) => sum + weight, 0);
    this.fit = new Float64Array(count);
    this.swept = exposures.slice(0, count).map(({ loadings, specific }, i) => {
      const row = new Float64Array(count);
      for (let j = 0; j < count; j++) row[j] = dot(loadings, exposures[j].loadings) + SUM_PENALTY;
      const own = specific + RIDGE * dot(loadings, loadings);
      row[i] += own;
      this.fit[i] = dot(loadings, factors) + own * target[i] + SUM_PENALTY * invested;
      return row;
    });
  }

  weightOf(i: number): number {
    return this.fit[i];
  }

  /** By how much adding `i` lowers the variance: negative where it would have to be sold short. */
  gainOfAdding(i: number): number {
    return (this.fit[i] * Math.abs(this.fit[i])) / this.swept[i][i];
  }

  costOfDropping(i: number): number {
    return (this.fit[i] * Math.abs(this.fit[i])) / -this.swept[i][i];
  }

  gainOfSwapping(out: number, into: number): number {
    const row = this.swept[out];
    const fit = this.fit[into] - (row[into] * this.fit[out]) / row[out];
    const variance = this.swept[into][into] - row[into] ** 2 / row[out];
    return (fit * Math.abs(fit)) / variance - this.costOfDropping(out);
  }

  /** Adds a name, or drops one that is chosen. */
  toggle(k: number): void {
    const sign = this.chosen.delete(k) ? -1 : 1;
    if (sign > 0) this.chosen.add(k);
    const row = this.swept[k];
    const pivot = row[k];
    this.swept.forEach((other, i) => {
      if (i === k) return;
      const times = other[k] / pivot;
      addTo(other, row, -times);
      other[k] = sign * times;
      this.fit[i] -= times * this.fit[k];
    });
    for (let j = 0; j < row.length; j++) row[j] *= sign / pivot;
    row[k] = -1 / pivot;
    this.fit[k] *= sign / pivot;
  }
}
