import * as v from 'valibot';
import { finite, fraction, months, text } from './fields';
import { MeasureSchema } from './measure';

export const ATTRIBUTES = ['type', 'exchange', 'listingCountry', 'domicile', 'currency', 'sector'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

export const COMPARISONS = ['at_least', 'above', 'at_most', 'below'] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** A screen that is switched off stays in the rule book and passes everything. */
const off = v.optional(v.boolean());
const among = {
  test: v.picklist(['in', 'not_in']),
  values: v.pipe(v.array(text), v.nonEmpty('needs a value')),
};

export const ScreenSchema = v.variant('kind', [
  v.strictObject({
    kind: v.literal('threshold'),
    measure: MeasureSchema,
    test: v.picklist(COMPARISONS),
    value: finite,
    /** The buffer: what a current member needs instead. */
    members: v.optional(v.union([finite, v.literal('exempt')])),
    off,
  }),
  v.strictObject({ kind: v.literal('attribute'), attribute: v.picklist(ATTRIBUTES), ...among, off }),
  /** A fact whose values are text, such as a rating. */
  v.strictObject({ kind: v.literal('category'), fact: text, ...among, off }),
  v.strictObject({ kind: v.literal('flag'), fact: text, mustBe: v.boolean(), off }),
  v.strictObject({ kind: v.literal('listed'), months, at: v.picklist(['selection', 'effective']), off }),
  /** Traded on enough days of the longest window that the security has been listed for. */
  v.strictObject({
    kind: v.literal('trading_record'),
    windows: v.pipe(v.array(months), v.nonEmpty('needs a window')),
    minimum: fraction,
    off,
  }),
  /** Paid in each of two years without lapsing, and this year at least a share of last year's. */
  v.strictObject({ kind: v.literal('dividend_record'), minimumOfPriorYear: fraction, off }),
]);

export type Screen = v.InferOutput<typeof ScreenSchema>;
