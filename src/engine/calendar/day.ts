import { InputError } from '../InputError';

/** A calendar day, counted from 1970-01-01. It has no time and no zone. */
export type Day = number;

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly date: number;
}

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

const MS_PER_DAY = 86_400_000;

/** Months and dates beyond their range roll over, so month 13 is next January. */
export function dayOf(year: number, month: number, date: number): Day {
  return Date.UTC(year, month - 1, date) / MS_PER_DAY;
}

export function civilDate(day: Day): CivilDate {
  const utc = new Date(day * MS_PER_DAY);
  return { year: utc.getUTCFullYear(), month: utc.getUTCMonth() + 1, date: utc.getUTCDate() };
}

export function lastDayOfMonth(year: number, month: number): Day {
  return dayOf(year, month + 1, 0);
}

/** The day, or undefined if no such date exists. */
export function validDay(year: number, month: number, date: number): Day | undefined {
  if (!(year >= 1000 && month >= 1 && month <= 12 && date >= 1)) return undefined;
  const day = dayOf(year, month, date);
  return date <= 28 || day <= lastDayOfMonth(year, month) ? day : undefined;
}

export function tryParseDay(iso: string): Day | undefined {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(iso);
  return parts ? validDay(Number(parts[1]), Number(parts[2]), Number(parts[3])) : undefined;
}

export function parseDay(iso: string): Day {
  const day = tryParseDay(iso);
  if (day === undefined) throw new InputError(`"${iso}" is not a date in the form YYYY-MM-DD.`);
  return day;
}

export function isoDate(day: Day): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** 0 is Sunday, 6 is Saturday. */
export function weekdayOf(day: Day): number {
  return (((day + 4) % 7) + 7) % 7;
}

/** The same date some months earlier, or that month's last day if it has no such date. */
export function monthsBefore(day: Day, months: number): Day {
  const { year, month, date } = civilDate(day);
  return Math.min(dayOf(year, month - months, date), lastDayOfMonth(year, month - months));
}

/** A negative `nth` counts from the month's end: -1 is the last such weekday. */
export function nthWeekday(year: number, month: number, weekday: number, nth: number): Day {
  if (nth > 0) {
    const first = dayOf(year, month, 1);
    return first + ((weekday - weekdayOf(first) + 7) % 7) + 7 * (nth - 1);
  }
  const last = lastDayOfMonth(year, month);
  return last - ((weekdayOf(last) - weekday + 7) % 7) + 7 * (nth + 1);
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) % 6 === 0;
}
