import { assumptionsOf } from '../../src/engine/index/readiness/assumptionsOf';
import { recordOf, runOf } from '../runtime/session';

/** In plain sentences, what an index's results take for granted. */
export async function assumptionsFor(indexId: string): Promise<string[]> {
  const { notes } = recordOf('dataSets', recordOf('indices', indexId).dataSetId);
  return assumptionsOf(await runOf(indexId), notes.assumptions);
}
