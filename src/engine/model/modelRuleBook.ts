import { plainRuleBook } from '../rules/plainRuleBook';
import type { RuleBook } from '../rules/ruleBook';

/** What is stored beside a model: its name, currency and base. The model itself says what is held, and when it is reset. */
export function modelRuleBook(name: string, currency = 'USD'): RuleBook {
  return { ...plainRuleBook(), name, description: undefined, currency };
}
