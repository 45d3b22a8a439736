import { InputError } from '../../src/engine/InputError';
import {
  benchmarkOf,
  marketProxyOf,
  usualBenchmark,
  type MarketProxy,
  type Track,
} from '../../src/engine/model/benchmarkOf';
import type { ModelHolding } from '../../src/engine/model/model';
import type { HeldRuns } from '../../src/engine/model/modelRun';
import type { Variant } from '../../src/engine/rules/ruleBook';
import type { ScenarioChanges } from '../../src/engine/scenario/scenario';
import { heldRuns, marketOf, recordOf, runOf } from '../runtime/session';

/** The benchmark saved with an index or model, or else its data set's own. */
export async function benchmarkPartsOf(indexId: string): Promise<readonly ModelHolding[]> {
  const { benchmark, dataSetId, book } = recordOf('indices', indexId);
  return benchmark ?? usualBenchmark(await marketOf(dataSetId), book.currency);
}

/** A lone index may come from another data set, so long as both are real or both invented. */
async function runsIn(dataSetId: string, parts: readonly ModelHolding[]): Promise<HeldRuns> {
  const [only] = parts;
  if (parts.length !== 1 || only.kind !== 'index') return heldRuns(dataSetId, parts);
  const other = recordOf('indices', only.indexId);
  if (recordOf('dataSets', other.dataSetId).demo !== recordOf('dataSets', dataSetId).demo)
    throw new InputError(
      `Invented and real data are never set side by side, so ${other.book.name} is left out.`,
    );
  return new Map([[other.id, await runOf(other.id)]]);
}

/** The saved benchmark in the index's currency. One that cannot be had leaves a caveat, and the index still shows. */
export async function savedBenchmark(
  indexId: string,
  variant: Variant,
  unsaved?: readonly ModelHolding[],
): Promise<Partial<Pick<Track, 'name' | 'series' | 'caveat'>>> {
  const { dataSetId } = recordOf('indices', indexId);
  const { currency } = (await runOf(indexId)).book;
  const parts = unsaved ?? (await benchmarkPartsOf(indexId));
  try {
    return (
      benchmarkOf(await marketOf(dataSetId), parts, await runsIn(dataSetId, parts), { variant, currency }) ??
      {}
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { caveat: `The benchmark cannot be shown. ${error.message}` };
  }
}

/** What "the market" is for an index's shocks. Undefined without a benchmark that works, which a shock then asks for. */
export async function savedProxy(indexId: string): Promise<MarketProxy | undefined> {
  const { dataSetId } = recordOf('indices', indexId);
  const { currency } = (await runOf(indexId)).book;
  const parts = await benchmarkPartsOf(indexId);
  try {
    return marketProxyOf(await marketOf(dataSetId), parts, await runsIn(dataSetId, parts), currency);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Only a shock of the whole market needs it, and a slider would wait for it on every move. */
export async function proxyFor(
  indexId: string,
  { shocks = [] }: ScenarioChanges,
): Promise<MarketProxy | undefined> {
  return shocks.some(({ target }) => target.kind === 'market') ? savedProxy(indexId) : undefined;
}
