import * as v from 'valibot';
import { tryParseDay } from '../calendar/day';

export const finite = v.pipe(v.number('must be a number'), v.finite('must be a number'));

export const positive = v.pipe(finite, v.gtValue(0, 'must be above 0'));

export const fraction = v.pipe(
  finite,
  v.check((value) => value >= 0 && value <= 1, 'must be from 0 to 1 (0% to 100%)'),
);

export const positiveFraction = v.pipe(fraction, v.gtValue(0, 'must be above 0'));

export function whole(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(
    finite,
    v.check(
      (value) => Number.isInteger(value) && value >= min && value <= max,
      `must be a whole number from ${min} to ${max}`,
    ),
  );
}

export const text = v.pipe(
  v.string('must be text'),
  v.check((value) => value.trim() !== '', 'must not be empty'),
);

export const isoDay = v.pipe(
  v.string('must be text'),
  v.check((value) => tryParseDay(value) !== undefined, 'must be a date in the form YYYY-MM-DD'),
);

export const months = whole(1, 120);
export const count = whole(1, 100_000);

export const order = v.picklist(['highest', 'lowest']);

/** A fraction of a count, rounded half up, to at least 1. */
export function fractionOf(share: number, total: number): number {
  return Math.max(1, Math.floor(share * total + 0.5 + 1e-9));
}

/** What is wrong with a number that must be a count. */
export function countFault(key: string, value: number | undefined): readonly [string, string] | false {
  return value !== undefined && !v.is(count, value) && [key, 'must be a whole number from 1 to 100000'];
}
