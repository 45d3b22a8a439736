import type { Day } from '../calendar/day';
import type { IndexRun } from '../index/calculation/indexRun';
import { yearsBetween } from './annualise';
import { periodOf, type Period } from './series';

/** The one-way turnover of each review after the period's first close. The launch is not a trade. */
export function reviewTurnovers(run: IndexRun, { from, to }: Period): { day: Day; value: number }[] {
  return run.reviews
    .filter(({ kind, days }) => kind !== 'launch' && days.effective > from && days.effective <= to)
    .map(({ days, turnover }) => ({ day: days.effective, value: turnover }));
}

/** One-way turnover a year; undefined for a period under a year, whose reviews may not be typical. */
export function annualTurnover(run: IndexRun, period: Period = periodOf(run)): number | undefined {
  const years = yearsBetween(period.from, period.to);
  return years >= 1
    ? reviewTurnovers(run, period).reduce((sum, { value }) => sum + value, 0) / years
    : undefined;
}
