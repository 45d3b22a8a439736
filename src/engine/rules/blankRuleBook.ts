import { plainRuleBook } from './plainRuleBook';
import type { RuleBook } from './ruleBook';

/** The least that is an index: everything, in equal parts at the launch, and never reviewed. */
export function blankRuleBook(): RuleBook {
  const { version, headline, currency, base, decimals, treatments } = plainRuleBook();
  return {
    version,
    name: 'My index',
    headline,
    currency,
    base,
    decimals,
    schedule: [],
    universe: { kind: 'all' },
    screens: [],
    weighting: { scheme: { kind: 'equal' } },
    treatments,
  };
}
