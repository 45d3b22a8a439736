import type { Day } from '../calendar/day';
import type { Holding } from './account/portfolio';
import type { Quote } from './quotesOf';
import type { TradeList } from './trading/tradeList';

export type { CashFlow, Gains, ProposedTrade } from './trading/tradeList';

/** An account measured against its target. Weights are of `value`, which leaves out what is not traded. */
export interface AccountFigures {
  /** Tradable holdings and cash, in USD. */
  readonly value: number;
  readonly cash: number;
  readonly names: number;
  /** Half the sum of the absolute differences from the target's weights, cash included. Needs a target. */
  readonly drift?: number;
  /** The same for the securities alone, each side scaled to 100%. */
  readonly activeShare?: number;
  /** Annual, from the last twelve months' daily returns. Undefined without enough price history. */
  readonly trackingError?: number;
  /** A year's dividends at the last twelve months' rates. Undefined without dividend data. */
  readonly income?: number;
}

export interface WeightRow {
  readonly weightNow: number;
  readonly targetWeight: number;
  readonly weightAfter: number;
  /** Weight less target weight. */
  readonly driftNow: number;
  readonly driftAfter: number;
}

export interface PositionRow extends WeightRow {
  readonly symbol: string;
  readonly name: string;
  readonly sector: string;
  /** Undefined for a target's security that has no price. */
  readonly price?: number;
  readonly priceSource?: Quote['source'];
  readonly priceDay?: Day;
  readonly quantityNow: number;
  readonly quantityAfter: number;
  readonly valueNow: number;
  readonly valueAfter: number;
}

export interface SectorRow extends WeightRow {
  readonly sector: string;
}

/** A corporate action, later than the holdings, that changes them. */
export interface HoldingUpdate {
  readonly key: string;
  readonly symbol: string;
  readonly day: Day;
  readonly description: string;
}

/** Now against proposed. With a `refusal` there are no trades, and `after` is `now`. */
export interface Proposal extends TradeList {
  readonly name: string;
  /** Empty while there is no target. */
  readonly targetName: string;
  /** The oldest and the latest date of the prices used. */
  readonly priceDays?: { readonly from: Day; readonly to: Day };
  /** `now.value` and the holdings that are left alone. */
  readonly totalValue: number;
  readonly now: AccountFigures;
  readonly after: AccountFigures;
  /** Securities held or wanted, the largest first. Cash is in `cashRow`. */
  readonly positions: readonly PositionRow[];
  readonly sectors: readonly SectorRow[];
  readonly cashRow: WeightRow;
  readonly untraded: readonly { readonly holding: Holding; readonly reason: string }[];
  readonly updates: readonly HoldingUpdate[];
}

/** How today's holdings would have done, dividends reinvested, beside the target. */
export interface PortfolioSeries {
  readonly name: string;
  readonly targetName: string;
  readonly days: Int32Array;
  /** In USD, ending at today's value. */
  readonly values: Float64Array;
  /** Starting from the same value. Undefined without a target that has a history. */
  readonly target?: Float64Array;
  readonly weights: readonly { symbol: string; name: string; sector: string; weight: number }[];
  readonly notes: readonly string[];
}
