import { holdingsInForce, priceGrowth, requiredFund } from '../../data/funds/funds';
import { rowOf } from '../../data/market/lookups';
import type { RuleOf } from '../ruleKind';
import type { fundWeight } from './fundWeight';
import type { ReadMeasure } from './measureReader';

/** Away from the date of the holdings, the weights are those of the same shares. 0 for what the fund does not hold. */
export const readFundWeight: ReadMeasure<RuleOf<typeof fundWeight>> = ({ fund }, { market, day }) => {
  const { row, lines } = holdingsInForce(market, requiredFund(market, fund), day);
  const weights = new Float64Array(market.securities.length);
  let [stated, moved] = [0, 0];
  for (const { security, weight } of lines) {
    const carried = security ? weight * priceGrowth(market, security, row, rowOf(market, day)) : NaN;
    if (!security || !(carried > 0 && carried < Infinity)) continue;
    weights[security.id] = carried;
    stated += weight;
    moved += carried;
  }
  return ({ id }) => weights[id] && (weights[id] * stated) / moved;
};
