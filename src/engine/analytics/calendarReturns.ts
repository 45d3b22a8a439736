import { civilDate, lastDayOfMonth, type Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Calendar } from '../calendar/Calendar';
import type { Series } from '../data/market/marketData';
import { periodOf, type Period } from './series';
import { NYSE } from '../calendar/nyse';

export interface CalendarReturn extends Period {
  readonly year: number;
  /** 1 to 12; for a year's return, 12. */
  readonly month: number;
  readonly value: number;
  /** The series starts or ends inside the month or year. */
  readonly partial: boolean;
}

function returnsEvery(months: 1 | 12, series: Series, calendar: Calendar = NYSE): CalendarReturn[] {
  const { days, values } = series;
  const { to: lastDay } = periodOf(series);
  const tradesBetween = (a: Day, b: Day): boolean =>
    calendar.tradingDaysThrough(b) > calendar.tradingDaysThrough(a);
  const found: CalendarReturn[] = [];
  for (let start = 0; start < days.length - 1 && values[start] > 0;) {
    const { year, month: inMonth } = civilDate(days[start + 1]);
    const month = months === 12 ? 12 : inMonth;
    const closing = lastDayOfMonth(year, month);
    const end = lastOnOrBefore(days, closing);
    const partial = days[start] > lastDayOfMonth(year, month - months) || tradesBetween(lastDay, closing);
    const value = values[end] / values[start] - 1;
    found.push({ year, month, from: days[start], to: days[end], value, partial });
    start = end;
  }
  return found;
}

export function monthlyReturns(series: Series): CalendarReturn[] {
  return returnsEvery(1, series);
}

export function yearlyReturns(series: Series): CalendarReturn[] {
  return returnsEvery(12, series);
}
