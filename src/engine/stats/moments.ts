/** A daily deviation below this is rounding noise, and nothing is divided by it. */
export const NOISE = 1e-12;

export function mean(values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum / values.length;
}

/** Of a sample, so it needs two values or more. */
export function covariance(a: Float64Array, b: Float64Array): number {
  const meanA = mean(a);
  const meanB = a === b ? meanA : mean(b);
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += (a[k] - meanA) * (b[k] - meanB);
  return sum / (a.length - 1);
}

export function deviation(values: Float64Array): number {
  return Math.sqrt(covariance(values, values));
}
