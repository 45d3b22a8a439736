import { monthsBefore, type Day } from '../../calendar/day';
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

export function windowOf(market: Market, end: Day, months: number): Window {
  const start = monthsBefore(end, months);
  return { start, end, firstRow: rowOf(market, start) + 1, lastRow: rowOf(market, end) };
}
