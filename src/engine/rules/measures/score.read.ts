import { factValuesOn } from '../../data/market/factTimelines';
import type { RuleOf } from '../ruleKind';
import type { ReadMeasure } from './measureReader';
import type { score } from './score';

export const readScore: ReadMeasure<RuleOf<typeof score>> = ({ terms }, { market, day }) => {
  const scores = new Float64Array(market.securities.length);
  for (const { fact, points } of terms) {
    const values = factValuesOn(market, fact, day);
    for (let id = 0; id < scores.length; id++) if (values[id]) scores[id] += points * values[id];
  }
  return ({ id }) => scores[id];
};
