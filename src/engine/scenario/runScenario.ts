import { calculateIndex } from '../index/calculation/calculateIndex';
import type { IndexRun } from '../index/calculation/indexRun';
import type { MarketProxy } from '../model/benchmarkOf';
import { isModelRun, sourceMarket } from '../model/modelRun';
import { afterCosts } from './afterCosts';
import { changeModel, rerunModel } from './changeModel';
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

/**
 * Runs an index or model again under an overlay, from the same launch. Neither it nor its data is altered. `proxy` is
 * needed for a past shock of the whole market.
 */
export function runScenario(
  original: IndexRun,
  unchecked: ScenarioChanges,
  proxy?: MarketProxy,
): ScenarioRun {
  const overlay = parseScenarioChanges(unchecked);
  const [from] = original.days;
  const market = scenarioMarket(sourceMarket(original), from, overlay, proxy);
  const changed = isModelRun(original) ? changeModel(original, overlay) : changeRules(original.book, overlay);
  const rules = JSON.stringify(changed);
  const calculate = (): IndexRun =>
    isModelRun(original)
      ? rerunModel(original, market, changeModel(original, overlay))
      : calculateIndex(market, changeRules(original.book, overlay), { from });

  // A fee or a shock from today leaves the calculation as it was.
  const unchanged = JSON.stringify(isModelRun(original) ? original.model.definition : original.book);
  const known = [{ rules: unchanged, run: original }, latest.get(original)];
  const run =
    known.find((one) => one?.rules === rules && sourceMarket(one.run) === market)?.run ?? calculate();
  latest.set(original, { rules, run });
  return { run, levels: afterCosts(run, overlay) };
}
