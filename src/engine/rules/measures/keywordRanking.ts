import { groups, sum } from 'd3';
import type { Day } from '../../calendar/day';
import { withoutClass } from '../../data/dataset/nameKey';
import { bySymbolOrder, listSecurities } from '../../data/market/listSecurities';
import type { MarketData } from '../../data/market/marketData';
import { textsOn } from '../../data/market/textsOn';
import { keywordPattern } from './keywordPattern';
import { passagesIn, type Passage } from './keywords';

export interface RankedCompany {
  /** Its share classes. */
  readonly symbols: readonly string[];
  readonly name: string;
  readonly score: number;
  /** Each keyword's own mentions, where there are several keywords. A phrase and a word within it both have theirs. */
  readonly counts: readonly (readonly [keyword: string, mentions: number])[];
  readonly passage: Passage;
  /** From when its latest dated text is known. */
  readonly knownFrom?: Day;
  /** Why an index on this data cannot hold it: it has no prices, or they end before any mention was known. */
  readonly obstacle?: 'unpriced' | 'later';
}

export interface KeywordRanking {
  /** How many companies have any text to search. */
  readonly searched: number;
  /** The highest score first. */
  readonly companies: readonly RankedCompany[];
}

/** Companies by how often their latest texts mention the keywords, with or without prices. */
export function keywordRanking(
  data: MarketData,
  keywords: readonly string[],
  isRanked: (symbol: string) => boolean = () => true,
): KeywordRanking {
  const pattern = keywordPattern(keywords);
  const mentions = (text: string): number => (pattern && text.match(pattern)?.length) ?? 0;
  const singly =
    keywords.length > 1 ? keywords.map((keyword) => [keyword, keywordPattern([keyword])] as const) : [];
  const texts = new Map(groups(data.texts, ({ symbol }) => symbol));
  const described = new Set(data.securities.map(({ symbol }) => symbol));
  const others = [...texts.keys()].flatMap((symbol) => (described.has(symbol) ? [] : { symbol }));
  const searched = listSecurities({ ...data, securities: [...data.securities, ...others] }).filter(
    ({ symbol, description }) => (description !== '' || texts.has(symbol)) && isRanked(symbol),
  );
  const scored = searched.flatMap(({ symbol, name, issuer, description }) => {
    const own = texts.get(symbol) ?? [];
    const latest = [{ symbol, title: 'Description', text: description }, ...textsOn(own, Infinity)];
    const score = sum(latest, ({ text }) => mentions(text));
    if (!pattern || score === 0) return [];
    const lastClose = data.prices.get(symbol)?.days.at(-1);
    const isInTime = [latest[0], ...own].some(
      ({ day = -Infinity, text }) => day <= (lastClose ?? NaN) && text.search(pattern) >= 0,
    );
    const counts = singly
      .map(([keyword, own]) => [keyword, sum(latest, ({ text }) => own && text.match(own)?.length)] as const)
      .filter(([, count]) => count > 0);
    const [passage] = passagesIn(latest, pattern, 1);
    const days = latest.flatMap(({ day }) => day ?? []);
    const obstacle =
      lastClose === undefined ? ('unpriced' as const) : isInTime ? undefined : ('later' as const);
    return {
      symbol,
      name,
      issuer,
      score,
      counts,
      passage,
      obstacle,
      knownFrom: days.length > 0 ? Math.max(...days) : undefined,
    };
  });
  const companies = groups(scored, ({ issuer, score }) => `${score} ${issuer}`).map(
    ([, classes]): RankedCompany => {
      const { name, score, counts, passage, knownFrom, obstacle } =
        classes.find((each) => !each.obstacle) ?? classes[0];
      return {
        symbols: classes.map(({ symbol }) => symbol),
        name: classes.length > 1 ? withoutClass(name) : name,
        score,
        counts,
        passage,
        knownFrom,
        obstacle,
      };
    },
  );
  return {
    searched: new Set(searched.map(({ issuer }) => issuer)).size,
    companies: companies.sort((a, b) => b.score - a.score || bySymbolOrder(a.symbols[0], b.symbols[0])),
  };
}
