import type { Calendar } from '../calendar/Calendar';
import { civilDate, lastDayOfMonth, type Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Series } from '../data/market/marketData';
import type { FactorSet } from './factorSets';

/** A return from one close to a later one, and the factors' returns over the same span. */
export interface Observation {
  readonly from: Day;
  readonly to: Day;
  /** Above Treasury bills. */
  readonly excess: number;
  readonly factors: readonly number[];
}

/** Positions of two closes, and the day by which the factors date that span. */
type Span = readonly [from: number, to: number, dated: Day];

function monthEnd(day: Day): Day {
  const { year, month } = civilDate(day);
  return lastDayOfMonth(year, month);
}

/** Days that follow each other among the factors' too. Around a holiday of one side only, the two would span different days. */
function dailySpans({ days }: Series, { bills }: FactorSet): Span[] {
  return Array.from(days.subarray(1), (day, before): Span => [before, before + 1, day]).filter(
    ([before, , day]) => bills.days[lastOnOrBefore(bills.days, day - 1)] === days[before],
  );
}

/** Whole months only. */
function monthlySpans({ days }: Series, calendar: Calendar): Span[] {
  const ends = [...days.keys()].filter(
    (at) => (days[at + 1] ?? calendar.addTradingDays(days[at], 1)) > monthEnd(days[at]),
  );
  return ends
    .slice(1)
    .map((to, k): Span => [ends[k], to, monthEnd(days[to])])
    .filter(([from, , end]) => monthEnd(monthEnd(days[from]) + 1) === end);
}

function valueOn({ days, values }: Series, day: Day): number {
  const at = lastOnOrBefore(days, day);
  return days[at] === day ? values[at] : NaN;
}

/** The days or months for which the levels and every factor have a return. */
export function observationsOf(levels: Series, set: FactorSet, calendar: Calendar): Observation[] {
  const { days, values } = levels;
  return (set.frequency === 'daily' ? dailySpans(levels, set) : monthlySpans(levels, calendar))
    .map(([from, to, dated]) => ({
      from: days[from],
      to: days[to],
      excess: values[to] / values[from] - 1 - valueOn(set.bills, dated),
      factors: set.factors.map(({ returns }) => valueOn(returns, dated)),
    }))
    .filter(({ excess, factors }) => Number.isFinite(excess) && factors.every(Number.isFinite));
}
