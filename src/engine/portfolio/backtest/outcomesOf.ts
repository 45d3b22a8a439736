import { afterFee } from '../../analytics/afterFee';
import { summarise } from '../../analytics/summarise';
import type { Series } from '../../data/market/marketData';
import type { Backtest, BacktestFigures } from './backtest';
import { moneyWeightedReturn } from './moneyWeightedReturn';

export interface Outcome extends BacktestFigures {
  /** Given where money was paid in or out along the way. */
  readonly moneyWeighted?: number;
}

/** The target's values and figures with the same flows, had it paid the advisory fee. */
function targetAfterFee({ target, paidIn }: Backtest, fee: number): BacktestFigures & { series: Series } {
  const flowOn = (t: number): number => paidIn.values[t] - paidIn.values[t - 1];
  const growth = new Float64Array(target.days.length).fill(1);
  for (let t = 1; t < growth.length; t++) {
    const invested = target.values[t - 1] > 0 && target.values[t] > 0;
    growth[t] = growth[t - 1] * (invested ? (target.values[t] - flowOn(t)) / target.values[t - 1] : 1);
  }
  const net: Series = afterFee({ days: target.days, values: growth }, fee);
  const values = target.values.slice();
  for (let t = 1; t < values.length; t++)
    values[t] = Math.max(0, (values[t - 1] * net.values[t]) / net.values[t - 1] + flowOn(t));
  const endValue = values[values.length - 1];
  const { totalReturn, cagr, volatility, maxDrawdown } = summarise(net);
  return { endValue, totalReturn, cagr, volatility, maxDrawdown, series: { days: target.days, values } };
}

/** A back-test's rows: the account, and its target after and before the advisory fee. The target's line is after it, as the account's is. */
export function outcomesOf(
  test: Backtest,
  fee: number,
): Record<'account' | 'targetAfterFee' | 'target', Outcome> & { targetLine: Series } {
  const { paidIn, outcomes } = test;
  const hasFlows = paidIn.values.some((total) => total !== paidIn.values[0]);
  const withRate = (figures: BacktestFigures): Outcome => ({
    ...figures,
    moneyWeighted:
      hasFlows && figures.endValue > 0 ? moneyWeightedReturn(paidIn, figures.endValue) : undefined,
  });
  const { series, ...net } = targetAfterFee(test, fee);
  return {
    targetLine: series,
    account: withRate(outcomes.account),
    targetAfterFee: withRate(net),
    target: withRate(outcomes.target),
  };
}
