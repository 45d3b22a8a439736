import type { Day } from '../../calendar/day';
import type { Series } from '../../market/marketData';

export type Frequency = 'month' | 'quarter' | 'year';

/** How the account is run. Costs, whole shares, the reserve and the limit on names come from its trade rules. */
export interface BacktestPlan {
  /** Absent for the earliest day that the data allows. */
  readonly from?: Day;
  readonly amount: number;
  /** Paid in at the end of each period; a withdrawal is negative. */
  readonly flow: number;
  readonly flowEvery: Frequency;
  /** A yearly share of the account, billed at the end of each quarter. */
  readonly advisoryFee: number;
  readonly rebalancing: Frequency | 'review' | 'band';
  /** For `band`: the drift, checked at the end of each week, above which the account is rebalanced. */
  readonly driftLimit: number;
}

export interface Outcome {
  readonly endValue: number;
  /** Time-weighted, so the flows do not count. */
  readonly totalReturn: number;
  readonly cagr?: number;
  readonly volatility?: number;
  readonly maxDrawdown: number;
}

export interface Backtest {
  readonly targetName: string;
  readonly account: Series;
  /** The target with the same flows, and no fees, costs or idle cash. */
  readonly target: Series;
  /** The first amount and the flows since. */
  readonly paidIn: Series;
  readonly outcomes: Readonly<Record<'account' | 'target', Outcome>>;
  readonly trackingError?: number;
  readonly advisoryFees: number;
  readonly tradingCosts: number;
  readonly trades: number;
  readonly rebalanceDays: readonly Day[];
  /** Set if the account could not pay a withdrawal or a fee, which ends the test. */
  readonly emptiedOn?: Day;
}
