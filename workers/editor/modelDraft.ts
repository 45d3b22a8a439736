import { afterFee } from '../../src/engine/analytics/afterFee';
import { runSeries } from '../../src/engine/analytics/runSeries';
import { growthOf } from '../../src/engine/analytics/series';
import { INVESTED } from '../../src/engine/analytics/invested';
import { summarise, type Summary } from '../../src/engine/analytics/summarise';
import type { Series } from '../../src/engine/data/market/marketData';
import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import { InputError } from '../../src/engine/InputError';
import { calculateModel } from '../../src/engine/model/calculateModel';
import {
  checkRows,
  indexNamed,
  type CheckedRow,
  type DraftRow,
  type Nameable,
} from '../../src/engine/model/draftModel';
import { heldIndexIds, isWhole, totalWeight, type Model } from '../../src/engine/model/model';
import { modelHoldings, type ModelHoldings } from '../../src/engine/model/modelHoldings';
import { modelRuleBook } from '../../src/engine/model/modelRuleBook';
import { library, marketOf, runOf } from '../runtime/session';

export interface ModelRequest extends Omit<Model, 'holdings'> {
  readonly rows: readonly DraftRow[];
  /** The model that is being edited, which cannot hold itself. */
  readonly ownId?: string;
  readonly advisoryFee?: number;
}

export interface ModelDraft {
  /** Follows the request's rows. */
  readonly rows: readonly CheckedRow[];
  /** Why sound rows that add up still make no model. */
  readonly error?: string;
  readonly result?: ModelHoldings & {
    readonly model: Model;
    readonly currency: string;
    readonly growth: Series;
    readonly growthAfterFee?: Series;
    readonly summary: Summary;
    readonly startsWith?: string;
    readonly notes: readonly string[];
  };
}

function holds(id: string, wanted: string, within: readonly string[] = []): boolean {
  const inner = within.includes(id)
    ? []
    : heldIndexIds(library().indices.find((index) => index.id === id)?.model?.holdings);
  return id === wanted || inner.some((other) => holds(other, wanted, [...within, id]));
}

/** A model as it is being typed: what each row means, and its history once all rows are sound and add up. */
export async function modelDraft(
  dataSetId: string,
  { rows: typed, ownId, advisoryFee, ...schedule }: ModelRequest,
): Promise<ModelDraft> {
  const market = await marketOf(dataSetId);
  const all = library()
    .indices.filter((index) => index.dataSetId === dataSetId)
    .map(({ id, book }) => ({ id, name: book.name }));
  const held = new Map<string, IndexRun>();
  const indices: Nameable[] = [];
  for (const index of typed.flatMap((row) => indexNamed(market, row, all) ?? [])) {
    try {
      if (ownId !== undefined && holds(index.id, ownId)) throw new InputError('A model cannot hold itself.');
      held.set(index.id, await runOf(index.id));
      indices.push(index);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      indices.push({ ...index, fault: `${index.name} cannot be held. ${error.message}` });
    }
  }
  const rows = checkRows(market, typed, indices, held);
  const holdings = rows.flatMap(({ holding }) => (holding && holding.weight > 0 ? holding : []));
  if (rows.some(({ fault }) => fault) || !isWhole(totalWeight(holdings))) return { rows };
  try {
    const model = { holdings, ...schedule };
    const run = calculateModel(market, modelRuleBook('Model'), model, held);
    const series = runSeries(run, run.levels.gtr);
    const { startsWith, notes } = run.model;
    return {
      rows,
      result: {
        ...modelHoldings(run),
        model,
        currency: run.book.currency,
        growth: growthOf(series, INVESTED),
        growthAfterFee: advisoryFee ? growthOf(afterFee(series, advisoryFee), INVESTED) : undefined,
        summary: summarise(series),
        startsWith,
        notes,
      },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { rows, error: error.message };
  }
}
