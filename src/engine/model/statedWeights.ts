import type { Day } from '../calendar/day';
import type { IndexRun } from '../index/calculation/indexRun';
import { exposureOn } from '../index/results/exposuresOf';
import { holdingsOn } from '../index/results/holdingsOn';
import { CASH } from './model';
import { isModelRun } from './modelRun';

function addInto(sums: Map<string, number>, weights: Iterable<[string, number]>, share: number): void {
  for (const [symbol, weight] of weights) sums.set(symbol, (sums.get(symbol) ?? 0) + share * weight);
}

/** Its holdings, with cash where an overlay leaves some. An account neither borrows nor sells short. */
function indexWeights(run: IndexRun, day: Day): Map<string, number> {
  const exposure = exposureOn(run, day);
  const invested = exposure >= 0 && exposure < 1 ? exposure : 1;
  const weights = new Map(
    holdingsOn(run, day).map(({ security, weight }) => [security.symbol, weight * invested]),
  );
  return invested < 1 ? weights.set(CASH, 1 - invested) : weights;
}

/**
 * What an account that follows an index or model should hold on a day, by symbol, with cash as `CASH`: a model's stated
 * weights, never its drifted ones, through all that it holds. An index states nothing but its holdings.
 */
export function statedWeights(run: IndexRun, day: Day = run.days[run.days.length - 1]): Map<string, number> {
  if (!isModelRun(run)) return indexWeights(run, day);
  const weights = new Map<string, number>();
  for (const sleeve of run.model.sleeves)
    addInto(weights, sleeve.run ? statedWeights(sleeve.run, day) : [[sleeve.symbol, 1]], sleeve.weight);
  return weights;
}

/** What an index or model holds after a day's close, as drifted, through all that it holds. */
export function heldWeights(run: IndexRun, day: Day = run.days[run.days.length - 1]): Map<string, number> {
  const weights = new Map<string, number>();
  for (const { security, weight } of holdingsOn(run, day)) {
    const inner = isModelRun(run) && run.model.sleeves.find(({ symbol }) => symbol === security.symbol)?.run;
    addInto(weights, inner ? heldWeights(inner, day) : [[security.symbol, 1]], weight);
  }
  return weights;
}

/** The stand-in that a model, or one that it holds, names for each symbol. */
export function standInsOf(run: IndexRun): Map<string, string> {
  return new Map(isModelRun(run) ? run.model.standIns.map(({ symbol, standIn }) => [symbol, standIn]) : []);
}
