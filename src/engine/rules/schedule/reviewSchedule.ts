import { civilDate, lastDayOfMonth, nthWeekday, type Day } from '../../calendar/day';
import type { Calendar } from '../../calendar/Calendar';
import { WEEKDAYS, type DayRule, type ReviewRule } from './schedule';

export interface ReviewDays {
  readonly selection: Day;
  readonly weight: Day;
  readonly pricing: Day;
  readonly effective: Day;
}

export interface ScheduledReview {
  readonly kind: 'launch' | 'full' | 'dividend_cut' | 'list_change';
  readonly days: ReviewDays;
  /** For a dividend-cut review: the fall that counts as a cut. */
  readonly dividendCut?: number;
}

function calendarDay(
  rule: Exclude<DayRule, { kind: 'before_effective' }>,
  year: number,
  reviewMonth: number,
): Day {
  const month = reviewMonth - (rule.monthsBefore ?? 0);
  return rule.kind === 'weekday'
    ? nthWeekday(year, month, WEEKDAYS.indexOf(rule.weekday) + 1, rule.nth)
    : lastDayOfMonth(year, month);
}

export function reviewDaysIn(calendar: Calendar, rule: ReviewRule, year: number, month: number): ReviewDays {
  const effective = calendar.tradingDayOnOrBefore(calendarDay(rule.effective, year, month));
  const resolve = (day: DayRule): Day =>
    day.kind === 'before_effective'
      ? calendar.addTradingDays(effective, -day.tradingDays)
      : calendar.tradingDayOnOrBefore(calendarDay(day, year, month));
  return {
    selection: resolve(rule.selection),
    weight: resolve(rule.weight),
    pricing: resolve(rule.pricing),
    effective,
  };
}

export function sameDayReview(kind: ScheduledReview['kind'], day: Day): ScheduledReview {
  return { kind, days: { selection: day, weight: day, pricing: day, effective: day } };
}

/** A review that starts before the calendar does cannot follow a launch. */
function startsInCalendar(calendar: Calendar, rule: ReviewRule, year: number, month: number): boolean {
  const effective = calendarDay(rule.effective, year, month);
  return [rule.selection, rule.weight, rule.pricing, rule.effective].every((day) =>
    day.kind === 'before_effective'
      ? calendar.tradingDaysThrough(effective) > day.tradingDays
      : calendar.tradingDaysThrough(calendarDay(day, year, month)) > 0,
  );
}

/** The reviews selected after `launch` and effective by `end`, in order. */
export function reviewSchedule(
  calendar: Calendar,
  rules: readonly ReviewRule[],
  launch: Day,
  end: Day,
): ScheduledReview[] {
  const reviews: ScheduledReview[] = [];
  for (let year = civilDate(launch).year; year <= civilDate(end).year + 1; year++) {
    for (const rule of rules) {
      for (const month of new Set(rule.months)) {
        if (!startsInCalendar(calendar, rule, year, month)) continue;
        const days = reviewDaysIn(calendar, rule, year, month);
        if (days.selection <= launch || days.effective > end) continue;
        const { dividendCut } = rule;
        reviews.push({ kind: dividendCut === undefined ? 'full' : 'dividend_cut', days, dividendCut });
      }
    }
  }
  return reviews.sort((a, b) => a.days.effective - b.days.effective);
}
