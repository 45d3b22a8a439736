import { InputError } from '../InputError';
import { dayOf, isoDate, type Day } from './day';

/** The days on which a market is open, within a span of years. */
export interface Calendar {
  /** As a rule book names it. */
  readonly name?: string;
  /** Its first trading day. */
  readonly first: Day;
  /** The last day that it knows, open or not. */
  readonly end: Day;
  /** How many trading days it has up to and including `day`. */
  readonly tradingDaysThrough: (day: Day) => number;
  readonly isTradingDay: (day: Day) => boolean;
  /** Counts from the latest trading day on or before `day`; a negative count goes back. */
  readonly addTradingDays: (day: Day, count: number) => Day;
  readonly tradingDayOnOrBefore: (day: Day) => Day;
  readonly tradingDayOnOrAfter: (day: Day) => Day;
  /** The trading days from one day through another. */
  readonly tradingDays: (from: Day, to: Day) => Int32Array;
}

/** Tabulates the years once, so that every question is answered by a look-up. */
export function calendarOf(firstYear: number, lastYear: number, isClosed: (day: Day) => boolean): Calendar {
  const start = dayOf(firstYear, 1, 1);
  const end = dayOf(lastYear, 12, 31);
  const countThrough = new Int32Array(end - start + 1);
  const open = new Int32Array(countThrough.length);
  let total = 0;
  for (let day = start; day <= end; day++) {
    if (!isClosed(day)) open[total++] = day;
    countThrough[day - start] = total;
  }

  const tradingDaysThrough = (day: Day): number =>
    day < start ? 0 : day > end ? total : countThrough[day - start];
  const addTradingDays = (day: Day, count: number): Day => {
    const position = tradingDaysThrough(day) - 1 + count;
    if (position < 0 || position >= total || day > end) {
      throw new InputError(`${isoDate(day)} is outside the trading calendar (${firstYear} to ${lastYear}).`);
    }
    return open[position];
  };
  return {
    first: open[0],
    end,
    tradingDaysThrough,
    addTradingDays,
    isTradingDay: (day) => tradingDaysThrough(day) > tradingDaysThrough(day - 1),
    tradingDayOnOrBefore: (day) => addTradingDays(day, 0),
    tradingDayOnOrAfter: (day) => addTradingDays(day - 1, 1),
    tradingDays: (from, to) => open.slice(tradingDaysThrough(from - 1), tradingDaysThrough(to)),
  };
}
