import { covariance, mean } from './moments';

export interface Estimate {
  readonly value: number;
  /** Its standard error. */
  readonly error: number;
}

export interface LinearFit {
  readonly intercept: Estimate;
  readonly slopes: readonly Estimate[];
  /** R²: the share of the variance that is explained. */
  readonly explained: number;
  /** Observations less estimates. */
  readonly freedom: number;
}

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, k) => sum + value * b[k], 0);

/** Of a covariance matrix, by Gauss and Jordan. Nothing if a variable is constant, or all but a mix of the others. */
function inverseOf(matrix: readonly (readonly number[])[]): number[][] | undefined {
  const size = matrix.length;
  let rows = matrix.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let i = 0; i < size; i++) {
    const pivot = rows[i][i];
    if (!(pivot > 1e-10 * matrix[i][i] && pivot > 1e-24)) return undefined;
    const unit = rows[i].map((value) => value / pivot);
    rows = rows.map((row, j) => (j === i ? unit : row.map((value, k) => value - row[i] * unit[k])));
  }
  return rows.map((row) => row.slice(size));
}

/** Ordinary least squares, with an intercept. Nothing if the observations cannot settle every slope. */
export function leastSquares(y: Float64Array, xs: readonly Float64Array[]): LinearFit | undefined {
  const count = y.length;
  const freedom = count - xs.length - 1;
  const inverse = freedom > 0 && inverseOf(xs.map((a) => xs.map((b) => covariance(a, b))));
  if (!inverse) return undefined;
  const withY = xs.map((x) => covariance(x, y));
  const slopes = inverse.map((row) => dot(row, withY));
  const means = xs.map(mean);
  const intercept = mean(y) - dot(slopes, means);
  const squares = y.reduce(
    (sum, value, t) =>
      sum + slopes.reduce((rest, slope, k) => rest - slope * xs[k][t], value - intercept) ** 2,
    0,
  );
  const variance = squares / freedom;
  const total = covariance(y, y) * (count - 1);
  const offCentre =
    dot(
      means,
      inverse.map((row) => dot(row, means)),
    ) /
    (count - 1);
  return {
    intercept: { value: intercept, error: Math.sqrt(variance * (1 / count + offCentre)) },
    slopes: slopes.map((value, k) => ({ value, error: Math.sqrt((variance * inverse[k][k]) / (count - 1)) })),
    explained: total > 0 ? Math.max(0, 1 - squares / total) : 0,
    freedom,
  };
}

/** How many standard errors each way make a 95% range: Student's t by its series in 1 ÷ freedom, within 0.001 from 10 on. */
export function errorsInRange(freedom: number): number {
  return 1.959964 + 2.372272 / freedom + 2.8225 / freedom ** 2 + 2.55585 / freedom ** 3;
}
