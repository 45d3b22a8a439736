import { InputError } from '../../InputError';
import { shortList } from '../../text/lists';
import { keptNames, roomForNames, unsellable } from '../keptNames';
import type { TradeRequest } from '../planning/tradeRequest';
import type { PricedPortfolio } from '../pricedPortfolioOf';
import type { Weights } from '../risk/riskModel';
import { trackingSubsets } from '../risk/trackingSubsets';
import { rulesAfterSales } from '../tax/rulesAfterSales';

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
  if (pricedPortfolio.target.parts.length === 0)
    throw new InputError('There is no target with securities to trade towards.');
  return {
    account: { holdings, cash },
    weights: aimOf(pricedPortfolio),
    prices,
    rules: rulesAfterSales(rules, history, day),
    day,
  };
}
