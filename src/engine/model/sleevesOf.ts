import { isoDate, type Day } from '../calendar/day';
import { symbolMatcher } from '../data/dataset/symbolKey';
import type { Market, Security } from '../data/market/market';
import { InputError } from '../InputError';
import { CASH, holdingKey, type ModelHolding } from './model';
import type { HeldRuns, Sleeve } from './modelRun';
import { cashSleeve, indexSleeve, securitySleeve, splicedSleeve, type SleeveData } from './sleeveData';

export interface PricedSleeve extends Sleeve {
  readonly data: SleeveData;
  readonly standIn?: { readonly symbol: string; readonly until: Day };
}

/** A stand-in whose prices stop longer than this before the holding's start would leave a gap. */
const LONGEST_GAP = 35;

const matchers = new WeakMap<Market, ReturnType<typeof symbolMatcher>>();

/** The security with a ticker, however it is spelt. */
export function findSecurity(market: Market, symbol: string): Security | undefined {
  const match = matchers.get(market) ?? symbolMatcher(market.bySymbol.keys());
  matchers.set(market, match);
  return market.bySymbol.get(match(symbol) ?? symbol);
}

function pricedSecurity(market: Market, symbol: string): Security {
  const security = findSecurity(market, symbol);
  if (!security)
    throw new InputError(`${symbol} is not in the data. Check the ticker, or import its prices.`);
  if (security.trades.days.length === 0) throw new InputError(`${symbol} has no prices. Import them.`);
  return security;
}

function securityLine(
  market: Market,
  symbol: string,
  standInSymbol?: string,
): Pick<PricedSleeve, 'data' | 'standIn'> {
  const security = pricedSecurity(market, symbol);
  const standIn = standInSymbol === undefined ? undefined : pricedSecurity(market, standInSymbol);
  const until = security.trades.days[0];
  if (!standIn || standIn.trades.days[0] >= until) return { data: securitySleeve(market, security) };
  const last = standIn.trades.days[standIn.trades.days.length - 1];
  if (last < until - LONGEST_GAP) {
    throw new InputError(
      `${standIn.symbol} cannot stand in for ${symbol}: its prices end on ${isoDate(last)}, and those of ${symbol} start on ${isoDate(until)}.`,
    );
  }
  return { data: splicedSleeve(market, security, standIn), standIn: { symbol: standIn.symbol, until } };
}

/** One holding with its prices. Throws an InputError that says what is wrong with it. */
export function sleeveOf(
  market: Market,
  holding: ModelHolding,
  held: HeldRuns,
  currency: string,
): PricedSleeve {
  const line = { key: holdingKey(holding), weight: holding.weight };
  if (holding.kind === 'cash')
    return { ...line, symbol: CASH, name: 'Cash', data: cashSleeve(market, currency) };
  if (holding.kind === 'security') {
    const { data, standIn } = securityLine(market, holding.symbol, holding.standIn);
    const { symbol, name } = data.record;
    return { ...line, symbol, name: name || symbol, data, standIn };
  }
  const run = held.get(holding.indexId);
  if (!run) throw new InputError('An index or model that it holds has been deleted.');
  const { name } = run.book;
  const twins = [...held].filter(([, other]) => other.book.name === name).map(([id]) => id);
  const symbol =
    twins.length > 1 || market.bySymbol.has(name) ? `${name} (${twins.indexOf(holding.indexId) + 1})` : name;
  return { ...line, symbol, name, run, data: indexSleeve(symbol, run) };
}

/** The holdings that have a weight. One that is listed twice is one sleeve. */
export function sleevesOf(
  market: Market,
  holdings: readonly ModelHolding[],
  held: HeldRuns,
  currency: string,
): PricedSleeve[] {
  const bySymbol = new Map<string, PricedSleeve>();
  for (const holding of holdings.filter(({ weight }) => weight > 0)) {
    const sleeve = sleeveOf(market, holding, held, currency);
    const earlier = bySymbol.get(sleeve.symbol);
    bySymbol.set(sleeve.symbol, earlier ? { ...earlier, weight: earlier.weight + sleeve.weight } : sleeve);
  }
  return [...bySymbol.values()];
}
