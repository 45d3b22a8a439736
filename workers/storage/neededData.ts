import { groups } from 'd3';
import { symbolMatcher } from '../../src/engine/data/dataset/symbolKey';
import { fundTicker } from '../../src/engine/data/funds/fundTicker';
import type { CompanyText, MarketData } from '../../src/engine/data/market/marketData';
import { editionKey } from '../../src/engine/data/market/textsOn';
import { keywordPattern } from '../../src/engine/rules/measures/keywordPattern';
import type { RuleBook } from '../../src/engine/rules/ruleBook';
import type { Library } from '../../src/store/library';

/** The records of a pack that stand on one data set. */
export type Users = Pick<Library, 'indices' | 'scenarios' | 'portfolios'> & {
  /** Tickers that they draw on without naming them. */
  readonly peers?: readonly string[];
};

/** A little more than is shown on each side of a keyword. */
const CONTEXT = 80;

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

export function symbolsOf({ prices, securities }: MarketData): string[] {
  return [...new Set([...prices.keys(), ...securities.map(({ symbol }) => symbol)])];
}

function booksOf({ indices }: Users): RuleBook[] {
  return indices.filter(({ model }) => !model).map(({ book }) => book);
}

/** A replay stands in for a young holding with the average of its peers. */
export function needsAll(data: MarketData, users: Users): boolean {
  return (
    users.scenarios.some(({ overlay }) => overlay.replay) ||
    booksOf(users).some(
      ({ universe: { kind }, overrides }) =>
        kind === 'all' ||
        (kind === 'members' && data.members.length === 0) ||
        overrides?.includeSectors?.length,
    ) ||
    users.scenarios.some(({ overlay }) => overlay.includeSectors?.length)
  );
}

/** Those with the first and the last close: the days of the data decide when an index starts and ends. */
function spanKeepers({ prices }: MarketData, needed: ReadonlySet<string>): string[] {
  const priced = [...prices].filter(([, { days }]) => days.length > 0);
  const preferred = priced.toSorted(([a], [b]) => Number(needed.has(b)) - Number(needed.has(a)));
  if (preferred.length === 0) return [];
  return [
    preferred.reduce((first, next) => (next[1].days[0] < first[1].days[0] ? next : first)),
    preferred.reduce((last, next) => ((next[1].days.at(-1) ?? 0) > (last[1].days.at(-1) ?? 0) ? next : last)),
  ].map(([symbol]) => symbol);
}

/** The funds that a record names: one that an index follows, or one that a model or an account holds. */
function neededFunds(data: MarketData, users: Users): MarketData['fundHoldings'] {
  const texts = new Set(textsIn(users).map((text) => text.toLowerCase()));
  const followsTheOnlyOne = booksOf(users).some(({ universe }) => universe.kind === 'fund' && !universe.fund);
  const needed = [...new Set(data.fundHoldings.map(({ fund }) => fund))].filter(
    (fund) =>
      followsTheOnlyOne || [fund, fundTicker(data, fund)].some((name) => texts.has(name.toLowerCase())),
  );
  return data.fundHoldings.filter(({ fund }) => needed.includes(fund));
}

function neededSymbols(data: MarketData, users: Users): Set<string> {
  const match = symbolMatcher(symbolsOf(data));
  // Any text in a record may be a ticker, so that no field can be forgotten here.
  const texts = new Set([...textsIn(users), ...neededFunds(data, users).map(({ symbol }) => symbol)]);
  const needed = new Set([...texts].flatMap((text) => match(text) ?? []));
  for (const { symbol, type, cusip = '', isin = '' } of data.securities)
    if (type === 'benchmark' || [cusip, isin].some((code) => code && texts.has(code))) needed.add(symbol);
  if (booksOf(users).some(({ universe }) => universe.kind === 'members'))
    for (const { symbol } of data.members) needed.add(symbol);
  const deals = data.actions.filter(({ type, otherSymbol }) => otherSymbol || type === 'index_add');
  for (let known = 0; known < needed.size;) {
    known = needed.size;
    for (const { type, symbol, otherSymbol = symbol } of deals) {
      if (needed.has(symbol) || (type === 'index_add' && booksOf(users).length > 0)) needed.add(otherSymbol);
      if (type === 'symbol_change' && needed.has(otherSymbol)) needed.add(symbol);
    }
  }
  return new Set([...needed, ...spanKeepers(data, needed)]);
}

/** The stretches of a text around each match, in whole words. They score as the whole text does. */
function passagesOf(text: string, patterns: readonly RegExp[]): string[] {
  const matches = patterns
    .flatMap((pattern) => [...text.matchAll(pattern)])
    .sort((a, b) => a.index - b.index);
  const spans: [number, number][] = [];
  for (const { index, 0: match } of matches) {
    let [from, to] = [Math.max(0, index - CONTEXT), index + match.length + CONTEXT];
    while (from > 0 && /\S/.test(text[from - 1])) from--;
    while (to < text.length && /\S/.test(text[to])) to++;
    const last = spans.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else spans.push([from, to]);
  }
  return spans.map(([from, to]) => text.slice(from, to));
}

/** Of company texts, only the passages that a theme in the pack counts, and without their titles. */
export function neededTexts(texts: readonly CompanyText[], users: Users): CompanyText[] {
  const patterns = booksOf(users).flatMap(({ theme }) => keywordPattern(theme?.keywords ?? []) ?? []);
  if (patterns.length === 0) return [];
  const editions = [...new Set(texts.map(editionKey))];
  // Dated texts stay apart, under titles that still tell which replaces which.
  const titleOf = (text: CompanyText): string =>
    text.day === undefined
      ? 'Passages'
      : `Passages ${String(editions.indexOf(editionKey(text))).replace(/\d/g, (digit) => 'ABCDEFGHIJ'[Number(digit)])}`;
  // A company with no passage keeps an empty text, and so still counts as one that was searched.
  return groups(texts, (text) => `${text.symbol} ${text.day} ${titleOf(text)}`).map(([, same]) => ({
    ...same[0],
    title: titleOf(same[0]),
    text: same.flatMap(({ text }) => passagesOf(text, patterns)).join(' … '),
  }));
}

/** As much of a data set as it takes to give the same results for these records. */
export function neededData(data: MarketData, users: Users, everySecurity = false): MarketData {
  const needed = everySecurity || needsAll(data, users) ? undefined : neededSymbols(data, users);
  const isNeeded = (symbol: string): boolean => needed?.has(symbol) ?? true;
  const some = <Row extends { symbol: string }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ symbol }) => isNeeded(symbol));
  return {
    securities: some(data.securities),
    prices: new Map([...data.prices].filter(([symbol]) => isNeeded(symbol))),
    facts: some(data.facts),
    actions: some(data.actions),
    members: some(data.members),
    texts: neededTexts(some(data.texts), users),
    fx: data.fx,
    withholding: data.withholding,
    rates: data.rates,
    factors: data.factors,
    segments: some(data.segments),
    directory: [],
    filers: [],
    fundHoldings: everySecurity ? data.fundHoldings : neededFunds(data, users),
  };
}
