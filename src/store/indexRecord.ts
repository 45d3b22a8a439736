import * as v from 'valibot';
import { text } from '../engine/rules/fields';
import type { RuleBook } from '../engine/rules/ruleBook';

/** The rule book is checked apart, by `parseRuleBook`, whose messages name the rule at fault. */
export const IndexSchema = v.object({
  id: text,
  dataSetId: text,
  book: v.custom<RuleBook>((value) => typeof value === 'object' && value !== null),
});
