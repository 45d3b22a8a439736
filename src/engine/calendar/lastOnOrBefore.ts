import type { Day } from './day';

/** The position of the latest of ascending `days` that is on or before `day`, or -1. */
export function lastOnOrBefore(days: ArrayLike<Day>, day: Day): number {
  let low = 0;
  let high = days.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (days[middle] <= day) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
