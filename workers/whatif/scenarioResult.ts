import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import { InputError } from '../../src/engine/InputError';
import { proxyKey } from '../../src/engine/scenario/marketBetas';
import { runScenario, type ScenarioRun } from '../../src/engine/scenario/runScenario';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { savedProxy } from '../benchmarks/savedBenchmark';
import { library, recordOf, runOf } from '../runtime/session';

interface ScenarioResult extends ScenarioRun {
  readonly scenario: Scenario;
}

/** A run holds on to its market, which a past shock makes as large as the data. Compare shows eight. */
const MOST_KEPT = 8;
const kept = new WeakMap<IndexRun, Map<string, ScenarioRun>>();

/** A saved scenario's run and levels. Shocks from today and replays lie beyond them. */
export async function scenarioResult(scenarioId: string): Promise<ScenarioResult> {
  const scenario = recordOf('scenarios', scenarioId);
  const original = await runOf(scenario.indexId);
  const proxy = await savedProxy(scenario.indexId);
  const keyOf = ({ overlay }: Scenario): string => JSON.stringify([overlay, proxy && proxyKey(proxy)]);
  const saved = new Set(library().scenarios.map(keyOf));
  const runs = new Map([...(kept.get(original) ?? [])].filter(([key]) => saved.has(key)).slice(-MOST_KEPT));
  const key = keyOf(scenario);
  try {
    const result = runs.get(key) ?? runScenario(original, scenario.overlay, proxy);
    kept.set(original, runs.set(key, result));
    return { scenario, ...result };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Scenario "${scenario.name}": ${error.message}`, { cause: error });
  }
}
