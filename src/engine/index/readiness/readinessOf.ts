import { isoDate, monthsBefore, type Day } from '../../calendar/day';
import type { Market, Security } from '../../data/market/market';
import type { Attribute } from '../../rules/attribute';
import { longestWindow, lookBackOf } from '../../rules/longestWindow';
import { scoresByKeyword } from '../../rules/measures/themeScore.read';
import type { RuleBook } from '../../rules/ruleBook';
import type { Input } from '../../rules/ruleKind';
import { walk } from '../../rules/walk';
import { ATTRIBUTE_LABELS, factLabel } from '../../rules/words';
import { capitalised } from '../../text/capitalised';
import { listText, shortList } from '../../text/lists';
import { counted } from '../../text/numbers';
import { lastDayOf } from '../../data/market/lookups';
import { candidatesOf, unpricedSymbols } from '../review/candidatesOf';
import { needsOf, type Need } from '../../rules/needsOf';
import { ratesLacked } from '../../rules/overlays/ratesLacked';
import { spelledFor } from '../names/namesIn';
import { freeFilesFor, type FreeFiles } from './freeFiles';
import { findFund, fundsIn } from '../../data/funds/funds';

/** A column of a grid of securities: one of their own fields, or a fact. */
export type Field =
  | { readonly kind: 'attribute'; readonly name: Attribute | 'description' }
  | { readonly kind: 'fact'; readonly name: string };

/** Something that a rule book lacks in a data set, with the ways on that apply. */
export interface Lack {
  readonly title: string;
  readonly detail: string;
  /** Whether the index is empty, misses half its list or starts far later than it could, until this is mended. */
  readonly serious: boolean;
  /** Can be typed, pasted or filled into a template. */
  readonly fields: readonly Field[];
  /** The positions of the screens that could be switched off instead. */
  readonly screens: readonly number[];
  /** Equal weights would do without it. */
  readonly weighting?: boolean;
  /** Facts that can be carried back in time. */
  readonly carry?: readonly string[];
  /** The value that the rule book asks for, which blanks could be assumed to have. */
  readonly assume?: { readonly attribute: Attribute; readonly value: string };
  /** Facts of a theme, which a fund that tracks the theme gives away, and the funds that the data has. */
  readonly fromFund?: { readonly facts: readonly string[]; readonly funds: readonly string[] };
  /** The first day on which the rules that the data can cover are covered, to start on regardless of the others. */
  readonly start?: string;
  /** A share of revenue that ticking the segments of imported annual reports would give. */
  readonly fromSegments?: string;
  /** Free files that have it. */
  readonly free?: FreeFiles;
  /** Other ways on: importing files, or marking a security as the benchmark. */
  readonly remedy?: 'import' | 'benchmark';
}

export const NO_PRICES: Lack = {
  title: 'No prices',
  detail: 'The data set has no closes yet.',
  serious: true,
  fields: [],
  screens: [],
  free: { files: ['prices'] },
  remedy: 'import',
};

/** In calendar days: facts that start within a quarter of when they are first needed are on time, unless the data is short. */
const GRACE = 92;

interface Supply extends Pick<Lack, 'fields' | 'remedy'> {
  readonly noun: string;
  readonly advice?: string;
  has(security: Security): boolean;
}

function factsSupply(market: Market, names: readonly string[]): Supply {
  return {
    noun: listText(names.map(factLabel), { conjunction: 'or' }),
    fields: names.map((name) => ({ kind: 'fact', name })),
    has: ({ id }) => names.some((name) => market.facts.get(name)?.[id] !== undefined),
  };
}

function supplyOf(market: Market, book: RuleBook, input: Input): Supply {
  switch (input.kind) {
    case 'facts':
      return factsSupply(market, input.names);
    case 'attribute': {
      const { attribute } = input;
      const fields = [{ kind: 'attribute', name: attribute } as const];
      return { noun: ATTRIBUTE_LABELS[attribute], fields, has: (security) => security[attribute] !== '' };
    }
    case 'volumes':
      return {
        noun: 'trading volume',
        fields: [],
        remedy: 'import',
        has: ({ trades }) => trades.volumes.some((volume) => volume > 0),
      };
    case 'dividends': {
      // A company without dividends may just not pay any, so only a data set without them lacks them.
      const any = market.events.some(({ type }) => type === 'dividend');
      return { noun: 'dividends', fields: [], remedy: 'import', has: () => any };
    }
    case 'beta': {
      const stated = factsSupply(market, ['beta']);
      const benchmarks = market.securities.filter(({ type }) => type === 'benchmark');
      return {
        ...stated,
        remedy: 'benchmark',
        advice: 'It can be given as a fact, or worked out against a benchmark of the same domicile.',
        has: (security) =>
          stated.has(security) || benchmarks.some(({ domicile }) => domicile === security.domicile),
      };
    }
    case 'theme': {
      if (!scoresByKeyword(market, book.theme))
        return factsSupply(market, [book.theme?.fact ?? 'theme_score']);
      const documented = new Set(market.data.texts.map(({ symbol }) => symbol));
      return {
        noun: 'description or company text',
        fields: [{ kind: 'attribute', name: 'description' }],
        remedy: 'import',
        has: ({ symbol, description }) => description !== '' || documented.has(symbol),
      };
    }
  }
}

function assumable({ screens }: RuleBook, { input, screens: positions }: Need): Lack['assume'] {
  const screen = screens[positions[0]];
  if (input.kind !== 'attribute' || screen?.kind !== 'attribute') return undefined;
  return { attribute: input.attribute, value: screen.values.includes('US') ? 'US' : screen.values[0] };
}

/** No fund's holdings tell these. */
const MEASURED_FACTS = ['shares_outstanding', 'free_float'];

function takenFromFund(market: Market, { theme }: RuleBook, { input, essential }: Need): Lack['fromFund'] {
  const facts =
    input.kind === 'facts' ? input.names : input.kind === 'theme' && theme?.fact ? [theme.fact] : [];
  if (!essential || facts.length === 0 || facts.some((name) => MEASURED_FACTS.includes(name)))
    return undefined;
  return { facts, funds: fundsIn(market).map(({ name }) => name) };
}

function missing(market: Market, book: RuleBook, need: Need, candidates: readonly Security[]): Lack[] {
  const { noun, advice, has, fields, remedy } = supplyOf(market, book, need.input);
  const without = candidates.filter((security) => !has(security));
  const lacking = without.map(({ symbol }) => symbol);
  if (lacking.length === 0) return [];
  const all = lacking.length === candidates.length;
  const who = all
    ? ''
    : `Missing for ${shortList(lacking, 4)}${need.essential ? ', which cannot be chosen' : ''}. `;
  return [
    {
      title: all
        ? `No ${noun}`
        : `No ${noun} for ${lacking.length} of ${counted(candidates.length, 'security', 'securities')}`,
      detail: `${who}Needed by ${listText(need.uses)}.${advice ? ` ${advice}` : ''}`,
      serious: all && need.essential,
      fields,
      remedy,
      screens: need.screens,
      weighting: need.weighting,
      assume: assumable(book, need),
      free: freeFilesFor(market, need.input, without, scoresByKeyword(market, book.theme)),
      fromSegments:
        market.data.segments.length > 0
          ? fields.find(({ name }) => name.endsWith('revenue_share'))?.name
          : undefined,
      fromFund: all ? takenFromFund(market, book, need) : undefined,
    },
  ];
}

/** Facts from a recent snapshot say nothing of earlier days, so the index cannot start before them. */
function late(market: Market, book: RuleBook, need: Need, candidates: readonly Security[]): Lack[] {
  const { fields } = supplyOf(market, book, need.input);
  const names = fields.filter(({ kind }) => kind === 'fact').map(({ name }) => name);
  const start = monthsBefore(market.days[0], -longestWindow(book));
  const grace = Math.min(GRACE, (lastDayOf(market) - market.days[0]) / 10);
  const firstDays: Day[] = [];
  const tardy: Security[] = [];
  let known = 0;
  for (const security of candidates) {
    const { id, firstClose } = security;
    const first = Math.min(...names.map((name) => market.facts.get(name)?.[id]?.days[0] ?? Infinity));
    if (first === Infinity) continue;
    known++;
    if (first <= Math.min(Math.max(start, firstClose) + grace, lastDayOf(market))) continue;
    firstDays.push(first);
    tardy.push(security);
  }
  if (firstDays.length === 0) return [];
  const whose = firstDays.length < known ? ` for ${counted(firstDays.length, 'security', 'securities')}` : '';
  const from = isoDate(firstDays.sort((a, b) => a - b)[firstDays.length >> 1]);
  return [
    {
      title: `${capitalised(listText(names.map(factLabel)))} known only from ${from}${whose}`,
      detail: `The prices start on ${isoDate(market.days[0])}. Needed on earlier days by ${listText(need.uses)}.`,
      serious: firstDays.length >= known / 2,
      fields: [],
      screens: need.screens,
      weighting: need.weighting,
      carry: names,
      free: freeFilesFor(market, need.input, tardy, false),
    },
  ];
}

function shortHistory(market: Market, book: RuleBook): Lack[] {
  const isCovered = (months: number): boolean =>
    market.calendar.tradingDaysThrough(monthsBefore(lastDayOf(market), months)) + 1 >=
    market.calendar.tradingDaysThrough(market.days[0]);
  const months = longestWindow(book);
  if (isCovered(months)) return [];
  const tooFar = walk(book).flatMap((rule) => (isCovered(lookBackOf([rule])) ? [] : (rule.screen ?? [])));
  const covered = lookBackOf(walk(book).filter((rule) => isCovered(lookBackOf([rule]))));
  // With a base date the index runs, and warns that its first reviews saw too little.
  const isStarted = book.base.date !== undefined;
  return [
    {
      title: 'Too short a history',
      detail: `The rules look back ${counted(months, 'month')}, but the prices run only from ${isoDate(market.days[0])} to ${isoDate(lastDayOf(market))}.`,
      serious: !isStarted,
      start: isStarted ? undefined : isoDate(monthsBefore(market.days[0], -covered)),
      fields: [],
      screens: [...new Set(tooFar)],
      free: { files: ['prices'] },
      remedy: 'import',
    },
  ];
}

function unpriced(market: Market, book: RuleBook): Lack[] {
  const { universe } = book;
  const symbols = unpricedSymbols(market, book);
  if (universe.kind !== 'list' || symbols.length === 0) return [];
  return [
    {
      title: `No prices for ${symbols.length} of ${counted(universe.symbols.length, 'listed ticker')}`,
      detail: `Left out of the index: ${shortList(symbols, 12)}.`,
      serious: symbols.length >= universe.symbols.length / 2,
      fields: [],
      screens: [],
      free: { files: ['prices'] },
      remedy: 'import',
    },
  ];
}

function noFund(market: Market, { universe }: RuleBook): Lack[] {
  if (universe.kind !== 'fund') return [];
  if (universe.fund === undefined ? fundsIn(market).length > 0 : findFund(market, universe.fund)) return [];
  return [
    {
      title: universe.fund ? `No holdings of ${universe.fund}` : 'No fund’s holdings',
      detail: 'The index starts from what the fund held on each date.',
      serious: true,
      fields: [],
      screens: [],
      free: { files: ['nport'] },
      remedy: 'import',
    },
  ];
}

function noRates({ data }: Market, { overlays = [] }: RuleBook): Lack[] {
  const others = listText([...data.rates.keys()], { conjunction: 'or' });
  return ratesLacked(overlays, data).map((name) => ({
    title: `No “${name}” interest rate`,
    detail: `Without it, the overlay’s cash earns nothing and its borrowing is free. Import a series such as FRED’s DTB3, and name it as the rate series under Level in the editor.${others ? ` The data has ${others}.` : ''}`,
    serious: false,
    fields: [],
    screens: [],
    remedy: 'import',
  }));
}

/** What a rule book lacks in a market, the serious first. */
export function readinessOf(market: Market, ruleBook: RuleBook): Lack[] {
  const book = spelledFor(market, ruleBook);
  const candidates = candidatesOf(market, book);
  // Beta needs a benchmark of the security's own domicile, which is beside the point where that rules it out.
  const domiciles = book.screens.flatMap((screen) =>
    screen.kind === 'attribute' && screen.attribute === 'domicile' && screen.test === 'in' && !screen.off
      ? screen.values
      : [],
  );
  const eligible = candidates.filter(
    ({ domicile }) => !domicile || domiciles.length === 0 || domiciles.includes(domicile),
  );
  return [
    ...noFund(market, book),
    ...unpriced(market, book),
    ...shortHistory(market, book),
    ...noRates(market, book),
    ...needsOf(book).flatMap((need) => [
      ...missing(market, book, need, eligible),
      ...late(market, book, need, eligible),
    ]),
  ].sort((a, b) => Number(b.serious) - Number(a.serious));
}
