export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `times` the second vector to the first, in place. */
export function addTo(sum: Float64Array, added: Float64Array, times: number): void {
  for (let i = 0; i < sum.length; i++) sum[i] += times * added[i];
}

/** Unit vectors at right angles that span the same space, in the same order (Gram-Schmidt). */
export function orthonormal(vectors: readonly Float64Array[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const vector of vectors) {
    const rest = vector.slice();
    for (const unit of basis) addTo(rest, unit, -dot(rest, unit));
    const length = Math.sqrt(dot(rest, rest));
    if (length > 1e-6 * Math.sqrt(dot(vector, vector))) basis.push(rest.map((value) => value / length));
  }
  return basis;
}

const PASSES = 5;

/** The space of the series' first principal components, by subspace iteration. */
export function principalComponents(series: readonly Float64Array[], count: number): Float64Array[] {
  const sums = (): Float64Array[] => Array.from({ length: count }, () => new Float64Array(series[0].length));
  let next = sums();
  series.forEach((one, i) => addTo(next[i % count], one, 1));
  for (let pass = 0; pass < PASSES; pass++) {
    const basis = orthonormal(next);
    next = sums();
    for (const one of series) basis.forEach((unit, k) => addTo(next[k], one, dot(one, unit)));
  }
  return orthonormal(next);
}
