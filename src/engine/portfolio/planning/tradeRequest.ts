import type { Day } from '../../calendar/day';
import type { Money } from '../account/money';
import type { Account, Trade, TradeRules } from '../account/portfolio';
import { rulesAfterSales } from '../tax/rulesAfterSales';
import { applyTrades } from './applyTrades';

export interface TradeRequest {
  readonly account: Account;
  /** By symbol, summing to 1 or less. The rest is cash. */
  readonly weights: ReadonlyMap<string, number>;
  /** Above zero. A holding without one is left alone. */
  readonly prices: ReadonlyMap<string, Money>;
  /** Here `gainsBudget` is what is left of the year's, and negative once that is overspent. */
  readonly rules: TradeRules;
  readonly day: Day;
}

/** The same request, made again once its trades are done. */
export function requestAfter(request: TradeRequest, trades: readonly Trade[]): TradeRequest {
  const { account, rules, day } = request;
  return {
    ...request,
    account: applyTrades(account, trades, rules.deposit, { ...rules, day }),
    rules: rulesAfterSales({ ...rules, deposit: '0' }, [{ day, trades }], day),
  };
}
