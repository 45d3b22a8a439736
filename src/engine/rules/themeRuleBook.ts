import { parseRuleBook } from './parseRuleBook';
import { plainRuleBook } from './plainRuleBook';
import type { RuleBook } from './ruleBook';
import { listText } from '../text/lists';

const COUNT = 30;

/** A starting point for a theme: the companies that mention it most. Without share counts they are weighted equally. */
export function themeRuleBook(name: string, keywords: readonly string[], hasShareCounts: boolean): RuleBook {
  const score = { kind: 'theme_score' };
  const size = { kind: 'float_cap' };
  return parseRuleBook({
    ...plainRuleBook(),
    name,
    description: `Up to ${COUNT} companies whose descriptions and texts most often mention ${listText(keywords, { most: 5, conjunction: 'or' })}.`,
    universe: { kind: 'all' },
    theme: { keywords },
    screens: [{ kind: 'threshold', measure: score, test: 'above', value: 0 }],
    onePerIssuer: hasShareCounts ? size : undefined,
    selection: {
      rankBy: (hasShareCounts ? [score, size] : [score]).map((measure) => ({ measure, order: 'highest' })),
      count: COUNT,
    },
    weighting: hasShareCounts
      ? { scheme: { kind: 'measure', measure: size }, cap: 0.1 }
      : { scheme: { kind: 'equal' } },
  });
}
