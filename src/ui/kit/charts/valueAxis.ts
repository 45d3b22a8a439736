import { nice, ticks } from 'd3';
import type { Format, Tick } from './chart';

export interface Axis {
  readonly scale: (value: number) => number;
  readonly ticks: readonly Tick[];
}

/** The lowest and highest finite values; [Infinity, -Infinity] if there are none. */
export function extentOf(lists: readonly ArrayLike<number | null>[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let at = 0; at < list.length; at++) {
      const value = list[at];
      if (value === null || !Number.isFinite(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

/** Drops the decimals if they are zero on every tick. */
function labelled(values: number[], scale: Axis['scale'], format: Format): Tick[] {
  let labels = values.map((value) => format(value));
  const spareZero = /(\.\d*)0(?=\D*$)/;
  while (labels.length > 0 && labels.every((label) => spareZero.test(label))) {
    labels = labels.map((label) => label.replace(spareZero, '$1').replace(/(\d)\.(?=\D*$)/, '$1'));
  }
  return values
    .map((value, at) => ({ at: scale(value), label: labels[at] }))
    .filter((tick, at) => tick.label !== labels[at - 1]);
}

// d3's scales would bring colors, dates and number formats into the first screen's download.
function linear([low, high]: [number, number], [from, to]: [number, number]): Axis['scale'] {
  return (value) => from + ((value - low) / (high - low)) * (to - from);
}

function logTicks(low: number, high: number, count: number): number[] {
  const candidates = [[1, 1.5, 2, 3, 4, 5, 7], [1, 2, 5], [1, 3], [1]].map((steps) => {
    const values: number[] = [];
    for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
      values.push(...steps.map((step) => Number(`${step}e${power}`)));
    }
    return values.filter((value) => value >= low && value <= high);
  });
  return candidates.find((values) => values.length <= count + 2) ?? candidates[3];
}

interface Options {
  log?: boolean;
  /** Keeps the ends where they are, instead of at round values. */
  exact?: boolean;
  /** Pixels from tick to tick, roughly. */
  spacing?: number;
}

export function valueAxis(
  [low, high]: readonly [number, number],
  range: [number, number],
  format: Format,
  { log, exact, spacing = 48 }: Options = {},
): Axis {
  if (low > high) [low, high] = [0, 1];
  if (low === high)
    [low, high] = low === 0 ? [0, 0.01] : [low - Math.abs(low) / 20, high + Math.abs(high) / 20];
  const count = Math.max(3, Math.round(Math.abs(range[1] - range[0]) / spacing));
  if (log && low > 0) {
    const margin = (high / low) ** 0.03;
    const [bottom, top] = [low / margin, high * margin];
    const place = linear([Math.log(bottom), Math.log(top)], range);
    const scale = (value: number): number => place(Math.log(value));
    const values = high / low < 3 ? ticks(bottom, top, count) : logTicks(bottom, top, count);
    return { scale, ticks: labelled(values, scale, format) };
  }
  const domain: [number, number] = exact ? [low, high] : nice(low, high, count * 2);
  const scale = linear(domain, range);
  return { scale, ticks: labelled(ticks(...domain, count), scale, format) };
}
