type Scale = (value: number) => number;

const texts = new Map<number, string>();

/** To a tenth of a pixel. Writing numbers is most of a redraw, and the same few come up again. */
function coordinate(pixels: number): string {
  const tenths = Math.round(pixels * 10) | 0;
  let text = texts.get(tenths);
  if (text === undefined) texts.set(tenths, (text = String(tenths / 10)));
  return text;
}

/**
 * An SVG path through the points. Of those in one pixel column it keeps only
 * the first, lowest, highest and last, which draws the same picture. A value that is NaN breaks the line.
 */
export function linePath(xs: ArrayLike<number>, values: ArrayLike<number>, x: Scale, y: Scale): string {
  let path = '';
  let command = 'M';
  const last = xs.length - 1;
  let start = 0;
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
      path += `${command}${coordinate(x(xs[point]))},${coordinate(y(values[point]))}`;
      command = 'L';
      drawn = point;
    }
    start = end + 1;
  }
  return path;
}
