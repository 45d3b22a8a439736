import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';

interface Levels {
  readonly days: ArrayLike<Day>;
  readonly values: ArrayLike<number>;
}

/** The series scaled to equal `value` at the latest close on or before `day`; undefined if it has no level above 0 there. */
export function rebase<S extends Levels>(series: S, day: Day, value: number): S | undefined {
  const { days, values } = series;
  const level = values[lastOnOrBefore(days, day)];
  if (!(level > 0) || day > days[days.length - 1]) return undefined;
  return { ...series, values: Float64Array.from(values, (other) => other * (value / level)) };
}
