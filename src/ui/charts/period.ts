import { civilDate, dayOf, isoDate, monthsBefore, tryParseDay, type Day } from '../../engine/calendar/day';

export type Period = readonly [from: Day, to: Day];

const MONTHS = new Map([
  ['1M', 1],
  ['6M', 6],
  ['YTD', 0],
  ['1Y', 12],
  ['3Y', 36],
  ['5Y', 60],
  ['10Y', 120],
]);

export const WHOLE_RANGE = 'All';

function startOf(range: string, last: Day): Day | undefined {
  const months = MONTHS.get(range);
  if (months === undefined) return undefined;
  return months === 0 ? dayOf(civilDate(last).year, 1, 0) : monthsBefore(last, months);
}

/** The named ranges that are shorter than the data, then the whole. */
export function rangesWithin([first, last]: Period): string[] {
  return [...[...MONTHS.keys()].filter((range) => (startOf(range, last) ?? first) > first), WHOLE_RANGE];
}

/** A zoomed period as a range, fit for a URL. */
export function rangeOf([from, to]: Period): string {
  return `${isoDate(from)}_${isoDate(to)}`;
}

/** The days that a range stands for: a name such as 1Y, or two dates. Anything else is the whole. */
export function periodOf(range: string | null, whole: Period): Period {
  const [first, last] = whole;
  const [from, to = last] = range?.includes('_')
    ? range.split('_').map(tryParseDay)
    : [startOf(range ?? '', last)];
  const period = [Math.max(first, from ?? first), Math.min(last, to)] as const;
  return period[0] < period[1] ? period : whole;
}
