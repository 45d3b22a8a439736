import { civilDate, dayOf, lastDayOfMonth, monthsBefore, type Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Calendar } from '../calendar/Calendar';
import type { Series } from '../data/market/marketData';
import { annualise, yearsBetween } from './annualise';
import { periodOf } from './series';
import { NYSE } from '../calendar/nyse';

const TRAILING_SPANS = ['1M', '3M', '6M', 'YTD', '1Y', '3Y', '5Y', '10Y', 'All'] as const;
export type TrailingSpan = (typeof TRAILING_SPANS)[number];

const MONTHS = { '1M': 1, '3M': 3, '6M': 6, '1Y': 12, '3Y': 36, '5Y': 60, '10Y': 120 };

export interface TrailingReturn {
  readonly span: TrailingSpan;
  /** Absent, with `value`, if the series does not reach back that far. */
  readonly from?: Day;
  readonly value?: number;
  /** True for a span of more than a year, whose `value` is a yearly rate. */
  readonly annualised: boolean;
}

/** From a month's last trading day a span goes back to a month's end, so that it matches the monthly returns. */
export function spanStart(span: TrailingSpan, first: Day, last: Day, calendar: Calendar = NYSE): Day {
  if (span === 'All') return first;
  const { year, month } = civilDate(last);
  if (span === 'YTD') return dayOf(year, 1, 0);
  const endsMonth =
    calendar.tradingDaysThrough(lastDayOfMonth(year, month)) === calendar.tradingDaysThrough(last);
  return endsMonth ? lastDayOfMonth(year, month - MONTHS[span]) : monthsBefore(last, MONTHS[span]);
}

/** The return over one span that ends on the series' last day. */
export function trailingReturn(series: Series, span: TrailingSpan): TrailingReturn {
  const { days, values } = series;
  const { from: first, to } = periodOf(series);
  const start = lastOnOrBefore(days, spanStart(span, first, to));
  const annualised = span === 'All' ? yearsBetween(first, to) > 1 : span !== 'YTD' && MONTHS[span] > 12;
  if (start < 0 || start === days.length - 1 || !(values[start] > 0)) return { span, annualised };
  const from = days[start];
  const total = values[values.length - 1] / values[start] - 1;
  return { span, from, annualised, value: annualised ? annualise(total, yearsBetween(from, to)) : total };
}

export function trailingReturns(series: Series): TrailingReturn[] {
  return TRAILING_SPANS.map((span) => trailingReturn(series, span));
}
