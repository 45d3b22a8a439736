import * as v from 'valibot';

// Money and quantities are kept as decimal text, so that no digit is lost in storage or in JSON.
export const Signed = v.pipe(v.string(), v.regex(/^-?\d+(\.\d+)?$/, 'must be a decimal number'));
export const Unsigned = v.pipe(v.string(), v.regex(/^\d+(\.\d+)?$/, 'must be a decimal number, 0 or more'));
export const Fraction = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
export const DayNumber = v.pipe(v.number(), v.integer());
export const Text = v.pipe(v.string(), v.nonEmpty());
