import { isoDate, type Day } from '../../../engine/calendar/day';
import type { Series } from '../../../engine/data/market/marketData';

export interface DatedReturn {
  readonly day: Day;
  /** NaN where it is missing. */
  readonly value: number;
  readonly line: number;
}

/** The known returns in order. A day may be repeated, but not with another value. */
export function seriesOfDays(
  returns: readonly DatedReturn[],
  fail: (line: number, problem: string) => never,
): Series {
  const byDay = new Map<Day, number>();
  for (const { day, value, line } of returns) {
    if (Number.isNaN(value)) continue;
    if ((byDay.get(day) ?? value) !== value)
      fail(line, `${isoDate(day)} is given twice, with different returns.`);
    byDay.set(day, value);
  }
  const days = Int32Array.from(byDay.keys()).sort();
  return { days, values: Float64Array.from(days, (day) => byDay.get(day) ?? NaN) };
}
