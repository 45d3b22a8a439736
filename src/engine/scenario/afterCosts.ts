import { afterFee } from '../analytics/afterFee';
import type { IndexRun } from '../index/calculation/indexRun';
import type { ScenarioChanges } from './scenario';

/** The part of the level that is left on each day. The fee accrues by the calendar, and costs at each review. */
function partKept({ days, reviews }: IndexRun, fee: number, cost: number): Float64Array {
  const kept = new Float64Array(days.length);
  const afterFees = afterFee({ days, values: kept.fill(1) }, fee).values;
  let afterTrading = 1;
  let next = 0;
  for (let k = 0; k < days.length; k++) {
    // Turnover is one-way, and both the sale and the purchase cost money.
    for (; reviews[next]?.days.effective <= days[k]; next++)
      afterTrading *= 1 - 2 * cost * reviews[next].turnover;
    kept[k] = afterTrading * afterFees[k];
  }
  return kept;
}

/** A run's levels net of a scenario's annual fee and trading costs. */
export function afterCosts(
  run: IndexRun,
  { annualFee = 0, tradingCost = 0 }: ScenarioChanges,
): IndexRun['levels'] {
  if (annualFee === 0 && tradingCost === 0) return run.levels;
  const kept = partKept(run, annualFee, tradingCost);
  const net = (levels: Float64Array): Float64Array => levels.map((level, k) => level * kept[k]);
  return { pr: net(run.levels.pr), gtr: net(run.levels.gtr), ntr: net(run.levels.ntr) };
}
