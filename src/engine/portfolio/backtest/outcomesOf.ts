import { afterFee } from '../../analytics/afterFee';
import { summarise } from '../../analytics/summarise';
import type { Series } from '../../data/market/marketData';
import type { Backtest, BacktestFigures } from './backtest';
import { moneyWeightedReturn } from './moneyWeightedReturn';

export interface Outcome extends BacktestFigures {
  /** Given where money was paid in or out along the way. */
  readonly moneyWeighted?: number;
}

/** The target's figures with the same flows, had it paid the advisory fee. */
function targetAfterFee({ target, paidIn }: Backtest, fee: number): BacktestFigures {
  const flowOn = (t: number): number => paidIn.values[t] - paidIn.values[t - 1];
  const growth = new Float64Array(target.days.length).fill(1);
  for (let t = 1; t < growth.length; t++) {
    const invested = target.values[t - 1] > 0 && target.values[t] > 0;
    growth[t] = growth[t - 1] * (invested ? (target.values[t] - flowOn(t)) / target.values[t - 1] : 1);
  }
  const net: Series = afterFee({ days: target.days, values: growth }, fee);
  const endValue = net.values.reduce(
    (value, level, t) => (t === 0 ? value : Math.max(0, (value * level) / net.values[t - 1] + flowOn(t))),
    target.values[0],
  );
  const { totalReturn, cagr, volatility, maxDrawdown } = summarise(net);
  return { endValue, totalReturn, cagr, volatility, maxDrawdown };
}

/** A back-test's rows: the account, and its target after and before the advisory fee. */
export function outcomesOf(
  test: Backtest,
  fee: number,
): Record<'account' | 'targetAfterFee' | 'target', Outcome> {
  const { paidIn, outcomes } = test;
  const hasFlows = paidIn.values.some((total) => total !== paidIn.values[0]);
  const withRate = (figures: BacktestFigures): Outcome => ({
    ...figures,
    moneyWeighted:
      hasFlows && figures.endValue > 0 ? moneyWeightedReturn(paidIn, figures.endValue) : undefined,
  });
  return {
    account: withRate(outcomes.account),
    targetAfterFee: withRate(targetAfterFee(test, fee)),
    target: withRate(outcomes.target),
  };
}
