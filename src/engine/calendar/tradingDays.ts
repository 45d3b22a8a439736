import { InputError } from '../InputError';
import { dayOf, isoDate, weekdayOf, type Day } from './day';
import { nyseClosures } from './nyseClosures';

const FIRST_YEAR = 1990;
const LAST_YEAR = 2100;
const START = dayOf(FIRST_YEAR, 1, 1);
export const CALENDAR_END = dayOf(LAST_YEAR, 12, 31);

function tabulate(): { open: Int32Array; countThrough: Int32Array } {
  const closed = new Set<Day>();
  for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
    for (const [day] of nyseClosures(year)) closed.add(day);
  }
  const countThrough = new Int32Array(CALENDAR_END - START + 1);
  const open = new Int32Array(countThrough.length);
  let count = 0;
  for (let day = START; day <= CALENDAR_END; day++) {
    if (weekdayOf(day) % 6 !== 0 && !closed.has(day)) open[count++] = day;
    countThrough[day - START] = count;
  }
  return { open: open.subarray(0, count), countThrough };
}

const { open, countThrough } = tabulate();

export const FIRST_TRADING_DAY: Day = open[0];

/** How many trading days the calendar has up to and including `day`. */
export function tradingDaysThrough(day: Day): number {
  return day < START ? 0 : day > CALENDAR_END ? open.length : countThrough[day - START];
}

export function isTradingDay(day: Day): boolean {
  return tradingDaysThrough(day) > tradingDaysThrough(day - 1);
}

/** Counts from the latest trading day on or before `day`; a negative count goes back. */
export function addTradingDays(day: Day, count: number): Day {
  const position = tradingDaysThrough(day) - 1 + count;
  if (position < 0 || position >= open.length || day > CALENDAR_END) {
    throw new InputError(`${isoDate(day)} is outside the trading calendar (${FIRST_YEAR} to ${LAST_YEAR}).`);
  }
  return open[position];
}

export function tradingDayOnOrBefore(day: Day): Day {
  return addTradingDays(day, 0);
}

export function tradingDayOnOrAfter(day: Day): Day {
  return addTradingDays(day - 1, 1);
}

/** The trading days from one day through another. */
export function tradingDays(from: Day, to: Day): Int32Array {
  return open.slice(tradingDaysThrough(from - 1), tradingDaysThrough(to));
}
