import { calculateIndex } from '../index/calculation/calculateIndex';
import type { IndexRun } from '../index/calculation/indexRun';
import { afterCosts } from './afterCosts';
import { changeRules } from './changeRules';
import { parseScenarioChanges } from './parseScenarioChanges';
import type { ScenarioChanges } from './scenario';
import { scenarioMarket } from './scenarioMarket';

export interface ScenarioRun {
  /** The changed rules on the changed market. Its own levels are before the fee and costs. */
  readonly run: IndexRun;
  /** After the fee and trading costs, on `run.days`. */
  readonly levels: IndexRun['levels'];
}

const latest = new WeakMap<IndexRun, { rules: string; run: IndexRun }>();

/** Runs an index again under an overlay, from the same launch. Neither the index nor its data is altered. */
export function runScenario(original: IndexRun, unchecked: ScenarioChanges): ScenarioRun {
  const overlay = parseScenarioChanges(unchecked);
  const [from] = original.days;
  const market = scenarioMarket(original.market, from, overlay);
  const book = changeRules(original.book, overlay);
  const rules = JSON.stringify(book);

  // A fee or a shock from today leaves the calculation as it was.
  const known = [{ rules: JSON.stringify(original.book), run: original }, latest.get(original)];
  const run =
    known.find((one) => one?.rules === rules && one.run.market === market)?.run ??
    calculateIndex(market, book, { from });
  latest.set(original, { rules, run });
  return { run, levels: afterCosts(run, overlay) };
}
