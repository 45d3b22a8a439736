import type { Market, Security } from '../../data/market/market';
import { keywordPattern } from './keywordPattern';

export interface Passage {
  /** "Description", or the title of an imported text. */
  readonly source: string;
  readonly before: string;
  readonly match: string;
  readonly after: string;
}

const CONTEXT = 70;

// Keyed on the facts, which a market shares with the shocked markets made from it.
const scoreCache = new WeakMap<Market['facts'], { key: string; scores: Float64Array }>();

/** How often the keywords occur in each security's description and imported texts. */
export function keywordScores(market: Market, keywords: readonly string[]): Float64Array {
  const key = JSON.stringify(keywords);
  const cached = scoreCache.get(market.facts);
  if (cached?.key === key) return cached.scores;
  const pattern = keywordPattern(keywords);
  const occurrences = (text: string): number => (pattern && text.match(pattern)?.length) ?? 0;
  const scores = Float64Array.from(market.securities, ({ description }) => occurrences(description));
  for (const { symbol, text } of market.data.texts) {
    const security = market.bySymbol.get(symbol);
    if (security) scores[security.id] += occurrences(text);
  }
  scoreCache.set(market.facts, { key, scores });
  return scores;
}

const unmatchedCache = new WeakMap<Market['facts'], { key: string; unmatched: string[] }>();

/** The keywords that no description or text has. */
export function unmatchedKeywords(market: Market, keywords: readonly string[]): string[] {
  const key = JSON.stringify(keywords);
  const cached = unmatchedCache.get(market.facts);
  if (cached?.key === key) return cached.unmatched;
  const texts = [
    ...market.securities.map(({ description }) => description),
    ...market.data.texts.map(({ text }) => text),
  ];
  const unmatched = keywords.filter((keyword) => {
    const pattern = keywordPattern([keyword]);
    return !pattern || !texts.some((text) => text.search(pattern) >= 0);
  });
  unmatchedCache.set(market.facts, { key, unmatched });
  return unmatched;
}

/** Each occurrence that `keywordScores` counts for one security, with the words around it. */
export function themeMatches(market: Market, keywords: readonly string[], security: Security): Passage[] {
  const pattern = keywordPattern(keywords);
  if (!pattern) return [];
  const texts = market.data.texts.filter(({ symbol }) => symbol === security.symbol);
  return [{ title: 'Description', text: security.description }, ...texts].flatMap(({ title, text }) =>
    [...text.matchAll(pattern)].map(({ 0: match, index }) => {
      const end = index + match.length;
      const before = text.slice(Math.max(index - CONTEXT, 0), index);
      const after = text.slice(end, end + CONTEXT);
      return {
        source: title,
        before: index > CONTEXT ? `…${before.replace(/^\S*\s/, '')}` : before,
        match,
        after: end + CONTEXT < text.length ? `${after.replace(/\s\S*$/, '')}…` : after,
      };
    }),
  );
}
