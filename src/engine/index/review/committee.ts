import type { Day } from '../../calendar/day';
import { flagReader } from '../../data/market/factTimelines';
import type { Market, Security } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';

export type Ruling = (security: Security) => 'include' | 'exclude' | undefined;

/**
 * The committee's say at a review, or undefined if it has none. The rule book's word on a security comes
 * first, then the facts, then its word on the sector; at each level exclusion wins.
 */
export function committeeRuling(market: Market, { overrides }: RuleBook, day: Day): Ruling | undefined {
  if (!overrides && !market.facts.has('force_include') && !market.facts.has('force_exclude'))
    return undefined;
  const [include, exclude, includeSectors, excludeSectors] = (
    ['include', 'exclude', 'includeSectors', 'excludeSectors'] as const
  ).map((list) => new Set(overrides?.[list]));
  const forcedIn = flagReader(market, 'force_include', day);
  const forcedOut = flagReader(market, 'force_exclude', day);
  return ({ id, symbol, sector }) => {
    if (exclude.has(symbol)) return 'exclude';
    if (include.has(symbol)) return 'include';
    if (forcedOut(id)) return 'exclude';
    if (forcedIn(id)) return 'include';
    return excludeSectors.has(sector) ? 'exclude' : includeSectors.has(sector) ? 'include' : undefined;
  };
}
