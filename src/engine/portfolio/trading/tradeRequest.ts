import type { Day } from '../../calendar/day';
import type { Money } from '../money';
import type { Account, TradeRules } from '../portfolio';

export interface TradeRequest {
  readonly account: Account;
  /** By symbol, summing to 1 or less. The rest is cash. */
  readonly weights: ReadonlyMap<string, number>;
  /** Above zero. A holding without one is left alone. */
  readonly prices: ReadonlyMap<string, Money>;
  /** Here `gainsBudget` is what is left of the year's. */
  readonly rules: TradeRules;
  readonly day: Day;
}
