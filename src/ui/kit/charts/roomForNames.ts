import { LINE_HEIGHT, widest, wrapText } from './text';

const NARROWEST_CHART = 520;
const SHARES_OF_WIDTH = [0.1, 0.14, 0.18, 0.22];

/** How many lines each of `count` labels may take, its value included. */
export function linesEach(count: number, height: number): number {
  return Math.min(3, Math.floor((height / count - 5) / LINE_HEIGHT));
}

/** The least width beside a chart that holds every name whole, or 0 if the chart cannot spare it. */
export function roomForNames(names: readonly string[], width: number, height: number): number {
  if (width < NARROWEST_CHART) return 0;
  const most = linesEach(names.length, height) - 1;
  const whole = (room: number): boolean =>
    names
      .map((name) => wrapText(name, room))
      .every((lines) => lines.length <= most && !lines.join().includes('…'));
  return Math.min(widest(names), SHARES_OF_WIDTH.map((share) => share * width).find(whole) ?? 0);
}
