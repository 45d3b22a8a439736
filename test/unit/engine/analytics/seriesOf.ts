import { parseDay } from '../../../../src/engine/calendar/day';

/** A series from levels by ISO date. */
export function seriesOf(levels: Record<string, number>) {
  return {
    days: Int32Array.from(Object.keys(levels), parseDay),
    values: Float64Array.from(Object.values(levels)),
  };
}

/** A series that starts at 100 and moves by each return in turn, every so many days. */
export function compounded(start: string, step: number, returns: number[]) {
  const values = [100];
  for (const change of returns) values.push(values.at(-1)! * (1 + change));
  return {
    days: Int32Array.from(values, (_, k) => parseDay(start) + k * step),
    values: Float64Array.from(values),
  };
}
