import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import type { ScenarioChanges } from '../../src/engine/scenario/scenario';
import { proxyFor } from '../benchmarks/savedBenchmark';
import { runOf } from '../runtime/session';

/** What a page is about: an index, or a scenario of it, whose levels are then after the scenario's fee and costs. */
export async function subjectOf(indexId: string, overlay?: ScenarioChanges): Promise<IndexRun> {
  const original = await runOf(indexId);
  if (!overlay) return original;
  const { runScenario } = await import('../../src/engine/scenario/runScenario');
  const { run, levels } = runScenario(original, overlay, await proxyFor(indexId, overlay));
  return { ...run, levels };
}
