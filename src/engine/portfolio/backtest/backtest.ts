import type { Day } from '../../calendar/day';
import type { Series } from '../../data/market/marketData';

export interface BacktestFigures {
  readonly endValue: number;
  /** Time-weighted, so the flows do not count. */
  readonly totalReturn: number;
  readonly cagr?: number;
  readonly volatility?: number;
  readonly maxDrawdown: number;
}

export interface Backtest {
  readonly targetName: string;
  /** The target has an overlay, which the account follows only in part. */
  readonly hasOverlay: boolean;
  readonly account: Series;
  /** The target with the same flows, and no fees, costs or idle cash. */
  readonly target: Series;
  /** The first amount and the flows since. */
  readonly paidIn: Series;
  readonly outcomes: Readonly<Record<'account' | 'target', BacktestFigures>>;
  readonly trackingError?: number;
  readonly advisoryFees: number;
  readonly tradingCosts: number;
  readonly trades: number;
  readonly rebalanceDays: readonly Day[];
  /** Set if the account could not pay a withdrawal or a fee, which ends the test. */
  readonly emptiedOn?: Day;
}
