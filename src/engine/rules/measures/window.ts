import { civilDate, lastDayOfMonth, monthsBefore, type Day } from '../../calendar/day';
import { rowOf } from '../../data/market/lookups';
import type { Market } from '../../data/market/market';

/** The trading days after `start`, through `end`. */
export interface Window {
  readonly start: Day;
  readonly end: Day;
  /** Negative where the window opens before the data does. */
  readonly firstRow: number;
  readonly lastRow: number;
}

/** A window that skips months runs from one month's end to another's. */
export function windowOf(market: Market, day: Day, months: number, skip?: number): Window {
  const monthEnd = (back: number): Day => {
    const { year, month } = civilDate(day);
    const last = lastDayOfMonth(year, month - back);
    return last < market.calendar.first ? last : market.calendar.tradingDayOnOrBefore(last);
  };
  const [start, end] = skip ? [monthEnd(skip + months), monthEnd(skip)] : [monthsBefore(day, months), day];
  return { start, end, firstRow: rowOf(market, start) + 1, lastRow: rowOf(market, end) };
}
