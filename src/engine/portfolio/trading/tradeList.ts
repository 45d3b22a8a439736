import type { Day } from '../../calendar/day';
import type { Account, Trade } from '../account/portfolio';

export interface ProposedTrade extends Trade {
  readonly name: string;
  readonly netGain?: string;
  /** Why it may be a wash sale. */
  readonly washSale?: string;
}

/** In decimal text: opening + deposit + sales − purchases − fees = closing. */
export type CashFlow = Readonly<
  Record<'opening' | 'deposit' | 'sales' | 'purchases' | 'fees' | 'closing', string>
>;

/** Estimates, in decimal text. A negative tax is a saving. */
export type Gains = Readonly<Record<'shortTerm' | 'longTerm' | 'net' | 'tax', string>>;

/** What to trade, and what comes of it. With a `refusal` there are no trades. */
export interface TradeList {
  /** The day of the trades. */
  readonly day: Day;
  /** Sales, then purchases, the largest first. */
  readonly trades: readonly ProposedTrade[];
  readonly cashFlow: CashFlow;
  /** Undefined where no lot's cost is known. */
  readonly gains?: Gains;
  readonly notes: readonly string[];
  /** Why the request cannot be met. */
  readonly refusal?: string;
}

/** A trade list, with the account as it leaves it. */
export interface PlannedList extends TradeList {
  readonly after: Account;
}
