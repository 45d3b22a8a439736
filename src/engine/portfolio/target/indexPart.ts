import { indexCurrencyRate } from '../../index/calculation/indexCurrency';
import type { IndexRun } from '../../index/calculation/indexRun';
import { holdingsOn } from '../../index/results/holdingsOn';
import type { ResolvedPart } from './target';

/** An index as part of a target. A scenario gives its own levels, which are after its fee and costs. */
export function indexPart(name: string, share: number, run: IndexRun, levels = run.levels.gtr): ResolvedPart {
  const usdPerUnit = indexCurrencyRate(run.market, run.book);
  return {
    name,
    share,
    weightsOn: (day) =>
      new Map(holdingsOn(run, day).map(({ security, weight }) => [security.symbol, weight])),
    totalReturn: { days: run.days, values: levels.map((level, t) => level * usdPerUnit(run.firstRow + t)) },
    reviewDays: run.reviews.map(({ days }) => days.effective),
  };
}
