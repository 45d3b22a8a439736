import type { Day } from '../calendar/day';
import { InputError } from '../InputError';
import { absenceOn, lastDayOf } from '../data/market/lookups';
import type { Market } from '../data/market/market';
import { keptNames, roomForNames, unsellable } from './keptNames';
import { shortList } from '../text/lists';
import { Money } from './account/money';
import type { Holding, Portfolio } from './account/portfolio';
import { quotesOf, type Quote } from './quotesOf';
import { riskModelOf, type RiskModel, type Weights } from './risk/riskModel';
import { trackingSubsets } from './risk/trackingSubsets';
import { rulesAfterSales } from './tax/rulesAfterSales';
import { spellingOf, targetWeightsOn, type Target } from './target/target';
import type { TradeRequest } from './planning/tradeRequest';

/** A portfolio set against its target and priced, on the latest day that either knows. */
export interface PricedPortfolio {
  /** With its tickers spelt as the market or the target spells them. */
  readonly portfolio: Portfolio;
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
  const day = Math.max(portfolio.asOf, market ? lastDayOf(market) : -Infinity);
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
    market,
    day,
    weights,
    quotes,
    prices: new Map([...quotes].map(([symbol, { price }]) => [symbol, price])),
    risk: market ? riskModelOf(market, lastDayOf(market), weights) : () => undefined,
    notes:
      gone.length > 0
        ? [`No longer traded, so shared among the rest of the target: ${shortList(gone)}.`]
        : [],
  };
}

/** The weights to aim at with 1, 2, ... `most` of the target's names. */
export function subsetsOf(pricedPortfolio: PricedPortfolio, most: number): Weights[] {
  const { weights, risk, portfolio } = pricedPortfolio;
  const kept = keptNames(pricedPortfolio);
  return trackingSubsets(weights, risk, most, { kept, barred: new Set(portfolio.rules.doNotBuy) });
}

/** The target, or as many of its names as the rules allow. */
export function aimOf(pricedPortfolio: PricedPortfolio): Weights {
  const { weights } = pricedPortfolio;
  const { maxNames } = pricedPortfolio.portfolio.rules;
  if (maxNames === undefined) return weights;
  const kept = unsellable(pricedPortfolio);
  const room = roomForNames(pricedPortfolio);
  if (kept.length > maxNames || room < 1) {
    throw new InputError(
      `The account cannot follow its target with at most ${maxNames} of its names, because the rules do not let it sell ${shortList(kept)}.`,
    );
  }
  return room >= weights.size ? weights : (subsetsOf(pricedPortfolio, room).at(-1) ?? weights);
}

export function tradeRequestOf(pricedPortfolio: PricedPortfolio): TradeRequest {
  const { portfolio, prices, day } = pricedPortfolio;
  const { holdings, cash, rules, history } = portfolio;
  if (pricedPortfolio.weights.size === 0)
    throw new InputError('There is no target with securities to trade towards.');
  return {
    account: { holdings, cash },
    weights: aimOf(pricedPortfolio),
    prices,
    rules: rulesAfterSales(rules, history, day),
    day,
  };
}
