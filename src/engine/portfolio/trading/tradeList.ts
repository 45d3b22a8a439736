import type { Day } from '../../calendar/day';
import type { Account, Trade } from '../account/portfolio';
import type { Remedy } from '../planning/refusal';

export interface ProposedTrade extends Trade {
  readonly name: string;
  readonly netGain?: string;
  /** Its lots in words, where they are known. */
  readonly lotsSold?: string;
  /** Why it is on the list. */
  readonly reason?: string;
  /** What it does to a loss, if it makes a wash sale. */
  readonly washSale?: string;
  /** For a sale that takes a loss: the first day on which a purchase does not wash it. */
  readonly buyBackFrom?: Day;
  /** For a sale at a gain: the day, within 30, on which one of its lots turns long-term. */
  readonly longTermFrom?: Day;
}

/** In decimal text: opening + deposit + sales − purchases − fees = closing. */
export type CashFlow = Readonly<
  Record<'opening' | 'deposit' | 'sales' | 'purchases' | 'fees' | 'closing', string>
>;

/** Estimates, in decimal text. The gains are after wash sales, with undated lots as short-term. */
export interface Gains {
  readonly shortTerm: string;
  readonly longTerm: string;
  readonly net: string;
  /** What the list adds to this year's tax. A negative tax is a saving. */
  readonly tax: string;
  /** The same if the undated lots are long-term, where that differs. */
  readonly taxIfLong?: string;
  readonly disallowed: string;
  /** The loss that the client then takes into next year. Positive. */
  readonly carriedForward: string;
  /** No sale in the account is taxed. */
  readonly deferred: boolean;
}

/** What to trade, and what comes of it. With a `refusal` there are no trades. */
export interface TradeList {
  /** The day of the trades. */
  readonly day: Day;
  /** Sales, then purchases, the largest first. */
  readonly trades: readonly ProposedTrade[];
  /** The securities that are held or wanted and not traded. */
  readonly left: readonly { readonly symbol: string; readonly name: string; readonly reason: string }[];
  readonly cashFlow: CashFlow;
  /** Undefined where no lot's cost is known. */
  readonly gains?: Gains;
  /** What the list makes least. */
  readonly aim: 'drift' | 'tracking';
  readonly notes: readonly string[];
  /** Why the request cannot be met. */
  readonly refusal?: string;
  /** With a refusal: the nearest rules that can be met. */
  readonly remedies?: readonly Remedy[];
}

/** A trade list, with the account as it leaves it. */
export interface PlannedList extends TradeList {
  readonly after: Account;
}
