import * as v from 'valibot';
import { ModelHoldingSchema, ModelSchema } from '../engine/model/model';
import { fraction, text } from '../engine/rules/fields';
import type { RuleBook } from '../engine/rules/ruleBook';

/** The rule book is checked apart, by `parseRuleBook`, whose messages name the rule at fault. */
export const IndexSchema = v.object({
  id: text,
  dataSetId: text,
  /** Of a model's rule book, only the name, description, currency, base and decimals count. */
  book: v.custom<RuleBook>((value) => typeof value === 'object' && value !== null),
  model: v.optional(ModelSchema),
  /** One holding, or a blend. Empty for none; absent for the data set's own. */
  benchmark: v.optional(v.array(ModelHoldingSchema)),
  /** A yearly fraction. Returns are shown after it, beside those before it. */
  advisoryFee: v.optional(v.pipe(fraction, v.ltValue(1, 'must be below 100%'))),
});
