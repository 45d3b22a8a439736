import { calculateIndex } from '../src/engine/calculation/calculateIndex';
import type { IndexRun } from '../src/engine/calculation/indexRun';
import { InputError } from '../src/engine/InputError';
import { buildMarket } from '../src/engine/market/buildMarket';
import type { Market } from '../src/engine/market/market';
import type { MarketData } from '../src/engine/market/marketData';
import { findRecord, settingsOf, type Library } from '../src/store/library';
import { nounOf, type DataSet, type Records, type Settings, type TableName } from '../src/store/records';

/** Where a worker gets its inputs: the store, or for an extra worker the main one. */
interface Inputs {
  library(): Library;
  readData(dataSet: DataSet): Promise<MarketData>;
}

/** Results by record, each kept for as long as its record exists and its key stays the same. */
class Cache<T> {
  private readonly entries = new Map<string, { key: string; value: Promise<T> }>();

  constructor(private readonly table: TableName) {}

  get(id: string, key: string, compute: () => Promise<T>): Promise<T> {
    const entry = this.entries.get(id);
    if (entry?.key === key) return entry.value;
    const value = compute();
    this.entries.set(id, { key, value });
    // The caller hears of a failure. It may be a passing one, so the next call tries again.
    value.catch(() => this.entries.get(id)?.value === value && this.entries.delete(id));
    return value;
  }

  prune(): void {
    for (const id of this.entries.keys()) if (!findRecord(library(), this.table, id)) this.entries.delete(id);
  }
}

const data = new Cache<MarketData>('dataSets');
const markets = new Cache<Market>('dataSets');
const runs = new Cache<IndexRun>('indices');

let inputs: Inputs;

export function startSession(given: Inputs): void {
  inputs = given;
}

/** Lets go of whatever belongs to a deleted record. */
export function pruneSession(): void {
  for (const cache of [data, markets, runs]) cache.prune();
}

export function library(): Library {
  return inputs.library();
}

export function settings(): Settings {
  return settingsOf(library());
}

export function recordOf<T extends TableName>(table: T, id: string): Records[T] {
  const record = findRecord(library(), table, id);
  if (!record) throw new InputError(`There is no such ${nounOf(table)}. It may have been deleted.`);
  return record;
}

/** A data set's market data as it is stored. */
export async function dataOf(dataSetId: string): Promise<MarketData> {
  const dataSet = recordOf('dataSets', dataSetId);
  return data.get(dataSetId, JSON.stringify(dataSet.parts), () => inputs.readData(dataSet));
}

function marketKey(dataSetId: string): string {
  return JSON.stringify([dataSetId, recordOf('dataSets', dataSetId).parts, settings().withholding]);
}

/** The same object until the data set or the withholding table changes, so it can key a WeakMap. */
export async function marketOf(dataSetId: string): Promise<Market> {
  return markets.get(dataSetId, marketKey(dataSetId), async () => {
    const firmRates = Object.entries(settings().withholding ?? {});
    const stored = await dataOf(dataSetId);
    return buildMarket({ ...stored, withholding: new Map([...firmRates, ...stored.withholding]) });
  });
}

/** The same object until the market or the rule book changes, so it can key a WeakMap. */
export async function runOf(indexId: string): Promise<IndexRun> {
  const { dataSetId, book } = recordOf('indices', indexId);
  const key = marketKey(dataSetId) + JSON.stringify(book);
  return runs.get(indexId, key, async () => calculateIndex(await marketOf(dataSetId), book));
}
