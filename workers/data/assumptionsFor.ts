import { assumptionsOf } from '../../src/engine/index/readiness/assumptionsOf';
import { modelAssumptions } from '../../src/engine/model/modelAssumptions';
import { groupingOf } from '../../src/engine/model/modelHoldings';
import { isModelRun } from '../../src/engine/model/modelRun';
import { recordOf, runOf } from '../runtime/session';

/** In plain sentences, what an index's results take for granted. */
export async function assumptionsFor(indexId: string): Promise<string[]> {
  const { notes } = recordOf('dataSets', recordOf('indices', indexId).dataSetId);
  const run = await runOf(indexId);
  if (isModelRun(run)) {
    const inner = await Promise.all([...run.model.held].map(([id]) => assumptionsFor(id)));
    return [...new Set([...modelAssumptions(run), ...inner.flat()])];
  }
  return assumptionsOf(run, notes.assumptions, groupingOf(run).kind === 'Asset class');
}
