import type { Day } from '../../calendar/day';
import { InputError } from '../../InputError';
import type { Portfolio } from '../account/portfolio';
import type { TradeRequest } from '../planning/tradeRequest';
import { respelt, type PricedPortfolio } from '../pricedPortfolioOf';
import { taxContextOf, type TaxContext } from '../tax/taxContext';
import { taxYearOf } from '../tax/taxYear';

/** Terms and wash sales go by the day of the trades, however old the prices are. */
export function tradeDayOf({ target, day }: PricedPortfolio): Day {
  return Math.max(day, target.today ?? day);
}

export function relatedOf({ target }: PricedPortfolio): Portfolio[] {
  return (target.related ?? []).map((account) => respelt(account, target));
}

export function taxOf(priced: PricedPortfolio, related = relatedOf(priced)): TaxContext {
  const issuerOf = (symbol: string): string => priced.market?.bySymbol.get(symbol)?.issuer || symbol;
  return taxContextOf(priced.portfolio, related, tradeDayOf(priced), issuerOf);
}

export function tradeRequestOf(priced: PricedPortfolio): TradeRequest {
  const { portfolio, target, weights, prices, risk } = priced;
  const { holdings, cash, rules } = portfolio;
  if (target.parts.length === 0) throw new InputError('There is no target with securities to trade towards.');
  const day = tradeDayOf(priced);
  const related = relatedOf(priced);
  const { budgetUsed } = taxYearOf([portfolio, ...related], day);
  // A household's band has had its say in the account's part of the target.
  const band = target.located && portfolio.sharesTarget ? { ...rules.band, width: 0 } : rules.band;
  const gainsBudget = rules.gainsBudget && budgetUsed.neg().plus(rules.gainsBudget).toFixed();
  return {
    account: { holdings, cash },
    weights,
    prices,
    rules: { ...rules, gainsBudget, band },
    day,
    tax: taxOf(priced, related),
    risk,
    rebalanced: target.rebalanced,
  };
}
