import { spanStart } from '../../../engine/analytics/trailingReturns';
import { isoDate, tryParseDay, type Day } from '../../../engine/calendar/day';

export type DayRange = readonly [from: Day, to: Day];

const SPANS = ['1M', '6M', 'YTD', '1Y', '3Y', '5Y', '10Y'] as const;

export const WHOLE_RANGE = 'All';

/** The named ranges that are shorter than the data, then the whole. */
export function rangesWithin(whole: DayRange): string[] {
  return [...SPANS.filter((span) => spanStart(span, ...whole) > whole[0]), WHOLE_RANGE];
}

/** A zoomed period as a range, fit for a URL. */
export function rangeOf([from, to]: DayRange): string {
  return `${isoDate(from)}_${isoDate(to)}`;
}

/** The days that a range stands for: a name such as 1Y, or two dates. Anything else is the whole. */
export function periodOf(range: string | null, whole: DayRange): DayRange {
  const [first, last] = whole;
  const span = SPANS.find((one) => one === range);
  const [from, to = last] = span ? [spanStart(span, first, last)] : (range ?? '').split('_').map(tryParseDay);
  const period = [Math.max(first, from ?? first), Math.min(last, to)] as const;
  return period[0] < period[1] ? period : whole;
}
