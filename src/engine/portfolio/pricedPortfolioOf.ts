import type { Day } from '../calendar/day';
import { absenceOn, lastDayOf } from '../data/market/lookups';
import type { Market } from '../data/market/market';
import { shortList } from '../text/lists';
import { Money } from './account/money';
import type { Holding, Portfolio } from './account/portfolio';
import { quotesOf, type Quote } from './quotesOf';
import { riskModelOf, type RiskModel, type Weights } from './risk/riskModel';
import { spellingOf, targetWeightsOn, type Target } from './target/target';

/** A portfolio set against its target and priced, on the latest day that either knows. */
export interface PricedPortfolio {
  /** With its tickers spelt as the market or the target spells them. */
  readonly portfolio: Portfolio;
  readonly target: Target;
  readonly market?: Market;
  readonly day: Day;
  readonly weights: Weights;
  readonly quotes: ReadonlyMap<string, Quote>;
  readonly prices: ReadonlyMap<string, Money>;
  readonly risk: RiskModel;
  readonly notes: readonly string[];
}

/** Adds a holding to a list, into the same security's holding if there is one. */
export function withHolding(holdings: readonly Holding[], added: Holding): Holding[] {
  const same = holdings.find(
    ({ symbol, kind }) => symbol === added.symbol && kind === 'security' && kind === added.kind,
  );
  if (!same) return [...holdings, added];
  const quantity = new Money(same.quantity).plus(added.quantity).toFixed();
  return holdings.map((holding) =>
    holding === same ? { ...same, quantity, lots: [...same.lots, ...added.lots] } : holding,
  );
}

export function respelt(portfolio: Portfolio, target: Target): Portfolio {
  const spell = spellingOf(target);
  const respell = <T extends { symbol: string }>(item: T): T => ({ ...item, symbol: spell(item.symbol) });
  const respellAll = (list: readonly Holding[]): Holding[] =>
    list.map((holding) => (holding.kind === 'security' ? respell(holding) : holding));
  const { holdings, priceOverrides, rules, history } = portfolio;
  return {
    ...portfolio,
    holdings: respellAll(holdings).reduce<Holding[]>(withHolding, []),
    priceOverrides: priceOverrides.map(respell),
    rules: { ...rules, doNotSell: rules.doNotSell.map(spell), doNotBuy: rules.doNotBuy.map(spell) },
    history: history.map((entry) => ({
      ...entry,
      trades: entry.trades.map(respell),
      ...(entry.before && { before: { ...entry.before, holdings: respellAll(entry.before.holdings) } }),
    })),
  };
}

/** The weights without the securities that fail a test, the others making up the sum. */
export function weightsAmong(weights: Weights, passes: (symbol: string) => boolean): Weights {
  const kept = [...weights].filter(([symbol]) => passes(symbol));
  if (kept.length === weights.size) return weights;
  const sumOf = (list: Iterable<readonly [string, number]>): number =>
    [...list].reduce((sum, [, weight]) => sum + weight, 0);
  const scale = sumOf(weights) / sumOf(kept);
  return new Map(kept.map(([symbol, weight]) => [symbol, weight * scale]));
}

export function pricedPortfolioOf(stored: Portfolio, target: Target): PricedPortfolio {
  const { market } = target;
  const portfolio = respelt(stored, target);
  const day = target.asOf ?? Math.max(portfolio.asOf, market ? lastDayOf(market) : -Infinity);
  const listed = targetWeightsOn(target, day);
  const quotes = quotesOf(portfolio, target, listed.keys());
  // An index may carry a suspended or delisted member until its next review.
  const gone = [...listed.keys()].filter((symbol) => {
    const security = market?.bySymbol.get(symbol);
    return security && absenceOn(security, day) && !quotes.has(symbol);
  });
  const weights = weightsAmong(listed, (symbol) => !gone.includes(symbol));
  return {
    portfolio,
    target,
    market,
    day,
    weights,
    quotes,
    prices: new Map([...quotes].map(([symbol, { price }]) => [symbol, price])),
    risk: market ? riskModelOf(market, Math.min(day, lastDayOf(market)), weights) : () => undefined,
    notes:
      gone.length > 0
        ? [`No longer traded, so shared among the rest of the target: ${shortList(gone)}.`]
        : [],
  };
}
