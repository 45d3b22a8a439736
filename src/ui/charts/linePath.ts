type Scale = (value: number) => number;

/**
 * An SVG path through the points from `first` through `last`. Of those in one pixel column it keeps only
 * the first, lowest, highest and last, which draws the same picture. A value that is NaN breaks the line.
 */
export function linePath(
  xs: ArrayLike<number>,
  values: ArrayLike<number>,
  x: Scale,
  y: Scale,
  first = 0,
  last = xs.length - 1,
): string {
  let path = '';
  let command = 'M';
  let start = first;
  while (start <= last) {
    if (!Number.isFinite(values[start])) {
      command = 'M';
      start++;
      continue;
    }
    const column = Math.floor(x(xs[start]));
    let [low, high, end] = [start, start, start];
    while (end < last && Number.isFinite(values[end + 1]) && Math.floor(x(xs[end + 1])) === column) {
      end++;
      if (values[end] < values[low]) low = end;
      if (values[end] > values[high]) high = end;
    }
    let drawn = -1;
    for (const point of [start, Math.min(low, high), Math.max(low, high), end]) {
      if (point === drawn) continue;
      path += `${command}${Math.round(x(xs[point]) * 10) / 10},${Math.round(y(values[point]) * 10) / 10}`;
      command = 'L';
      drawn = point;
    }
    start = end + 1;
  }
  return path;
}
