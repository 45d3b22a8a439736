import { parseRuleBook } from './parseRuleBook';
import equalWeight from './presets/equal-weight.json';
import type { RuleBook } from './ruleBook';

/** The `equal-weight` preset, for code on the page, which should not carry all the others. */
export function plainRuleBook(): RuleBook {
  return parseRuleBook(equalWeight);
}
