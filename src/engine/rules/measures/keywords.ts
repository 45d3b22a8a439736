import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { Market, Security } from '../../data/market/market';
import type { CompanyText } from '../../data/market/marketData';
import { textsOn } from '../../data/market/textsOn';
import { keywordPattern } from './keywordPattern';

export interface Passage {
  /** "Description", or the title of an imported text. */
  readonly source: string;
  readonly before: string;
  readonly match: string;
  readonly after: string;
}

const CONTEXT = 70;

interface Scoring {
  readonly key: string;
  readonly counts: Map<CompanyText, number>;
  readonly described: Float64Array;
  /** The days on which a text becomes known, ascending. */
  readonly days: readonly Day[];
  last?: { readonly step: number; readonly scores: Float64Array };
}

// Keyed on the facts, which a market shares with the shocked markets made from it.
const scorings = new WeakMap<Market['facts'], Scoring>();

function scoringOf({ facts, data, securities }: Market, keywords: readonly string[]): Scoring {
  const key = JSON.stringify(keywords);
  const cached = scorings.get(facts);
  if (cached?.key === key) return cached;
  const pattern = keywordPattern(keywords);
  const occurrences = (text: string): number => (pattern && text.match(pattern)?.length) ?? 0;
  const scoring = {
    key,
    counts: new Map(data.texts.map((each) => [each, occurrences(each.text)])),
    described: Float64Array.from(securities, ({ description }) => occurrences(description)),
    days: [...new Set(data.texts.flatMap(({ day }) => day ?? []))].sort((a, b) => a - b),
  };
  scorings.set(facts, scoring);
  return scoring;
}

/** How often the keywords occur in each security's description and in its texts known on a day. */
export function keywordScores(
  market: Market,
  keywords: readonly string[],
  day: Day = Infinity,
): Float64Array {
  const scoring = scoringOf(market, keywords);
  const step = lastOnOrBefore(scoring.days, day);
  if (scoring.last?.step === step) return scoring.last.scores;
  const scores = scoring.described.slice();
  for (const text of textsOn([...scoring.counts.keys()], day)) {
    const security = market.bySymbol.get(text.symbol);
    if (security) scores[security.id] += scoring.counts.get(text) ?? 0;
  }
  scoring.last = { step, scores };
  return scores;
}

const firstDays = new WeakMap<Market['facts'], Float64Array>();

/** By security: from when it has anything to search. -Infinity for always, and Infinity for never. */
export function firstTextDays({ facts, data, securities, bySymbol }: Market): Float64Array {
  let days = firstDays.get(facts);
  if (days) return days;
  days = Float64Array.from(securities, ({ description }) => (description ? -Infinity : Infinity));
  for (const { symbol, day = -Infinity } of data.texts) {
    const security = bySymbol.get(symbol);
    if (security) days[security.id] = Math.min(days[security.id], day);
  }
  firstDays.set(facts, days);
  return days;
}

/** Whether the data has texts, but none that was known by a day. Nobody can then be scored. */
export function precedesAllTexts(market: Market, day: Day): boolean {
  return market.data.texts.length > 0 && firstTextDays(market).every((first) => first > day);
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

/** The first so many occurrences in some texts, with the words around each. */
export function passagesIn(texts: readonly CompanyText[], pattern: RegExp, most = Infinity): Passage[] {
  const passages: Passage[] = [];
  for (const { title, text } of texts) {
    for (const { 0: match, index } of text.matchAll(pattern)) {
      const end = index + match.length;
      const before = text.slice(Math.max(index - CONTEXT, 0), index);
      const after = text.slice(end, end + CONTEXT);
      passages.push({
        source: title,
        before: index > CONTEXT ? `…${before.replace(/^\S*\s/, '')}` : before,
        match,
        after: end + CONTEXT < text.length ? `${after.replace(/\s\S*$/, '')}…` : after,
      });
      if (passages.length >= most) return passages;
    }
  }
  return passages;
}

/** Each occurrence that `keywordScores` counts for one security. */
export function themeMatches(
  market: Market,
  keywords: readonly string[],
  { symbol, description }: Security,
  day: Day = Infinity,
): Passage[] {
  const pattern = keywordPattern(keywords);
  const texts = textsOn(
    market.data.texts.filter((text) => text.symbol === symbol),
    day,
  );
  return pattern ? passagesIn([{ symbol, title: 'Description', text: description }, ...texts], pattern) : [];
}
