import type { Day } from '../../calendar/day';
import type { Money } from '../account/money';
import type { Account, TradeRules } from '../account/portfolio';
import type { RiskModel } from '../risk/riskModel';
import { bookTrades, type Booked, type Fill } from '../tax/bookTrades';
import { budgetUsedBy } from '../tax/realisedGains';
import { TAXABLE_ALONE, type TaxContext } from '../tax/taxContext';

export interface TradeRequest {
  readonly account: Account;
  /** By symbol, summing to 1 or less. The rest is cash. */
  readonly weights: ReadonlyMap<string, number>;
  /** Above zero. A holding without one is left alone. */
  readonly prices: ReadonlyMap<string, Money>;
  /** Here `gainsBudget` is what is left of the year's, and negative once that is overspent. */
  readonly rules: TradeRules;
  /** The day of the trades. */
  readonly day: Day;
  readonly tax?: TaxContext;
  readonly risk?: RiskModel;
  /** Its list has just been applied, so there is nothing to trade. */
  readonly rebalanced?: boolean;
}

export function booked(
  { account, rules, day, tax = TAXABLE_ALONE }: TradeRequest,
  fills: readonly Fill[],
): Booked {
  return bookTrades(account, fills, { deposit: rules.deposit, day, tax });
}

export function requestOnceBooked(request: TradeRequest, { trades, account, tax }: Booked): TradeRequest {
  const { rules, day } = request;
  const gainsBudget = rules.gainsBudget && budgetUsedBy(trades, day).neg().plus(rules.gainsBudget).toFixed();
  return { ...request, account, tax, rules: { ...rules, deposit: '0', gainsBudget } };
}

/** The same request, made again once its trades are done. */
export function requestAfter(request: TradeRequest, trades: readonly Fill[]): TradeRequest {
  return requestOnceBooked(request, booked(request, trades));
}
