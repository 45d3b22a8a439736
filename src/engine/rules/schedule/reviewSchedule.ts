import type { Calendar } from '../../calendar/Calendar';
import { civilDate, dayOf, lastDayOfMonth, nthWeekday, parseDay, type Day } from '../../calendar/day';
import type { ReviewDays } from '../reviewDays';
import { WEEKDAYS, type DatedReview, type DayRule, type ReviewRule, type ReviewWork } from './schedule';

export type { ReviewDays };

export interface ScheduledReview {
  readonly kind: 'launch' | 'full' | 'dividend_cut' | 'list_change' | 'reweight' | 'prune' | 'triggered';
  readonly days: ReviewDays;
  /** For a dividend-cut review: the fall that counts as a cut. */
  readonly dividendCut?: number;
  /** The entry of the schedule that it comes from. */
  readonly work?: ReviewWork;
  /** For a triggered review: what set it off. */
  readonly cause?: string;
}

/** Undefined where it falls before the calendar's start. */
function dayIn(
  calendar: Calendar,
  rule: DayRule,
  year: number,
  reviewMonth: number,
  effective: Day,
): Day | undefined {
  const step = (day: Day | undefined, count: number): Day | undefined =>
    day !== undefined && calendar.tradingDaysThrough(day) + count > 0
      ? calendar.addTradingDays(day, count)
      : undefined;
  const month = reviewMonth - (rule.kind === 'before_effective' ? 0 : (rule.monthsBefore ?? 0));
  const named =
    rule.kind === 'before_effective'
      ? step(effective, -rule.tradingDays)
      : rule.kind === 'weekday'
        ? nthWeekday(year, month, WEEKDAYS.indexOf(rule.weekday) + 1, rule.nth)
        : rule.kind === 'first_trading_day'
          ? step(dayOf(year, month, 0), 1)
          : step(lastDayOfMonth(year, month), 0);
  if (named === undefined) return undefined;
  const moved = named + (rule.offsetDays ?? 0);
  return step(rule.roll === 'forward' ? step(moved - 1, 1) : step(moved, 0), rule.offsetTradingDays ?? 0);
}

/** Undefined for a review that starts before the calendar does, and so cannot follow a launch. */
export function reviewDaysIn(
  calendar: Calendar,
  rule: ReviewRule,
  year: number,
  month: number,
): ReviewDays | undefined {
  const effective = dayIn(calendar, rule.effective, year, month, NaN);
  if (effective === undefined) return undefined;
  const [selection, weight, pricing] = [rule.selection, rule.weight, rule.pricing].map((day) =>
    dayIn(calendar, day, year, month, effective),
  );
  return selection === undefined || weight === undefined || pricing === undefined
    ? undefined
    : { selection, weight, pricing, effective };
}

export function sameDayReview(kind: ScheduledReview['kind'], day: Day): ScheduledReview {
  return { kind, days: { selection: day, weight: day, pricing: day, effective: day } };
}

function reviewOf(work: ReviewWork, { effective, ...days }: ReviewDays): ScheduledReview {
  const { dividendCut, does = 'select' } = work;
  const kind = dividendCut !== undefined ? 'dividend_cut' : does === 'select' ? 'full' : does;
  // A prune fixes no shares beforehand. Elsewhere, a long closure of the market must not put the days out of order.
  const pricing = kind === 'prune' ? effective : Math.min(days.pricing, effective);
  const weight = kind === 'prune' ? effective : Math.min(days.weight, pricing);
  return {
    kind,
    days: { selection: Math.min(days.selection, weight), weight, pricing, effective },
    dividendCut,
    work,
  };
}

/** The reviews selected after `launch` and effective by `end`, in order. */
export function reviewSchedule(
  calendar: Calendar,
  rules: readonly ReviewRule[],
  launch: Day,
  end: Day,
  dated: readonly DatedReview[] = [],
): ScheduledReview[] {
  const reviews: ScheduledReview[] = [];
  // An offset can carry December's review into January.
  for (let year = civilDate(launch).year - 1; year <= civilDate(end).year + 1; year++) {
    for (const rule of rules) {
      for (const month of new Set(rule.months)) {
        const days = reviewDaysIn(calendar, rule, year, month);
        if (days) reviews.push(reviewOf(rule, days));
      }
    }
  }
  for (const review of dated) {
    const days = [review.selection, review.weight, review.pricing, review.effective].map(parseDay);
    if (days[0] <= launch || days[3] > calendar.end) continue;
    const [selection, weight, pricing, effective] = days.map(calendar.tradingDayOnOrBefore);
    reviews.push(reviewOf(review, { selection, weight, pricing, effective }));
  }
  return reviews
    .filter(({ days }) => days.selection > launch && days.effective <= end)
    .sort((a, b) => a.days.effective - b.days.effective);
}
