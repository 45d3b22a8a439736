import * as v from 'valibot';
import { finite, months, text } from './fields';

export const MeasureSchema = v.variant('kind', [
  /** True counts as 1 and false as 0. `missing` stands in where the fact is unknown. */
  v.strictObject({ kind: v.literal('fact'), name: text, missing: v.optional(finite) }),
  /** A sum of facts times points. A missing fact adds nothing. */
  v.strictObject({
    kind: v.literal('score'),
    label: text,
    terms: v.pipe(v.array(v.strictObject({ fact: text, points: finite })), v.nonEmpty('needs a fact')),
  }),
  /** The rule book's `theme`. */
  v.strictObject({ kind: v.literal('theme_score') }),
  v.strictObject({ kind: v.literal('price') }),
  v.strictObject({ kind: v.literal('market_cap') }),
  v.strictObject({ kind: v.literal('float_cap') }),
  v.strictObject({ kind: v.literal('adtv'), months }),
  v.strictObject({ kind: v.literal('traded'), months }),
  v.strictObject({ kind: v.literal('yield') }),
  v.strictObject({ kind: v.literal('beta'), months }),
  v.strictObject({ kind: v.literal('volatility'), months }),
  v.strictObject({ kind: v.literal('momentum'), months }),
]);

/** A number that a security has on a day. Money is in USD. */
export type Measure = v.InferOutput<typeof MeasureSchema>;
