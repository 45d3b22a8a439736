import { indexCurrencyRate } from '../../index/calculation/indexCurrency';
import type { IndexRun } from '../../index/calculation/indexRun';
import { CASH } from '../../model/model';
import { statedWeights } from '../../model/statedWeights';
import { overlayNotes } from './overlayNotes';
import type { ResolvedPart } from './target';

/** An index or a model as part of a target. A scenario gives its own levels, which are after its fee and costs. */
export function indexPart(name: string, share: number, run: IndexRun, levels = run.levels.gtr): ResolvedPart {
  const usdPerUnit = indexCurrencyRate(run.market, run.book);
  return {
    name,
    share,
    weightsOn: (day) => new Map([...statedWeights(run, day)].filter(([symbol]) => symbol !== CASH)),
    totalReturn: { days: run.days, values: levels.map((level, t) => level * usdPerUnit(run.firstRow + t)) },
    reviewDays: run.reviews.map(({ days }) => days.effective),
    notes: overlayNotes(run),
  };
}
