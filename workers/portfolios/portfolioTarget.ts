import { InputError } from '../../src/engine/InputError';
import { indexPart } from '../../src/engine/portfolio/target/indexPart';
import type { Portfolio, TargetPart } from '../../src/engine/portfolio/account/portfolio';
import type { ResolvedPart, Target } from '../../src/engine/portfolio/target/target';
import { scenarioResult } from '../whatif/scenarioResult';
import { marketOf, recordOf, runOf } from '../runtime/session';

async function resolve(part: TargetPart, dataSetId: string | undefined): Promise<ResolvedPart> {
  if (part.kind === 'weights') return { ...part, name: 'Fixed weights' };
  const indexId = part.kind === 'index' ? part.indexId : recordOf('scenarios', part.scenarioId).indexId;
  const { book, ...index } = recordOf('indices', indexId);
  if (index.dataSetId !== dataSetId) throw new InputError(`${book.name} is on another data set.`);
  if (part.kind === 'index') return indexPart(book.name, part.share, await runOf(indexId));
  const { scenario, run, levels } = await scenarioResult(part.scenarioId);
  return indexPart(`${book.name} (${scenario.name})`, part.share, run, levels.gtr);
}

/** A portfolio outlives its index and its data set, so their loss is reported and its holdings still shown. */
export async function portfolioTarget({ dataSetId, target }: Portfolio): Promise<Target> {
  let market: Target['market'];
  try {
    if (dataSetId !== undefined) market = await marketOf(dataSetId);
    return { market, parts: await Promise.all(target.map((part) => resolve(part, dataSetId))) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { market, parts: [], fault: `The target cannot be worked out. ${error.message}` };
  }
}
