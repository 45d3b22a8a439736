/** The largest number from 0 to `limit` that passes a test which smaller ones pass too; 0 if none does. */
export function largestThat(passes: (value: number) => boolean, limit: number): number {
  if (passes(limit)) return limit;
  let low = 0;
  let high = limit;
  for (let round = 0; round < 60; round++) {
    const middle = (low + high) / 2;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
