import { InputError } from '../engine/InputError';
import type { MarketData } from '../engine/data/market/marketData';
import type { Backend, Marks, Saved } from './backend';
import { applyChanges, changesBetween, type Change, type Library } from './library';
import { newId } from './newId';
import { coverageOf, joinParts, partIdsOf, priceBlocks, type Field, type Part } from './parts';
import { checkRecord, type DataSet } from './records';

/** A store's ties to its own tab, and to the others that share its database. */
export interface Tabs {
  /** Its records may have changed, by its own doing or another tab's. */
  changed(): void;
  committed(): void;
  othersOpen(): Promise<boolean>;
}

interface Extras {
  /** New parts that the changes refer to, by id. */
  readonly parts?: ReadonlyMap<string, Part>;
  /** Unless these are given, the changes count as work that no backup holds. */
  readonly marks?: Marks;
}

function isFull(error: unknown): boolean {
  if (!(error instanceof Object)) return false;
  return (
    ('name' in error && error.name === 'QuotaExceededError') || ('inner' in error && isFull(error.inner))
  );
}

function explain(error: unknown): unknown {
  if (!isFull(error)) return error;
  return new InputError(
    'This browser has no storage space left, so nothing was changed. Delete a data set or free some disk space, then try again.',
    { cause: error },
  );
}

/**
 * The records, and the market data that they point to. Market data is written first, in parts that nothing
 * refers to yet, and one transaction then switches the records over: so a change lands whole or not at all.
 */
export class Store {
  private readonly loaded = new Map<string, Part>();
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly backend: Backend,
    private saved: Saved,
    private readonly tabs: Tabs,
  ) {}

  static async open(backend: Backend, tabs: Tabs): Promise<Store> {
    return new Store(backend, await backend.read(), tabs);
  }

  get library(): Library {
    return this.saved.library;
  }

  get marks(): Marks {
    return this.saved.marks;
  }

  /** Runs work once all the work asked for before it has ended. Every write goes through here. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = Promise.allSettled([result]);
    return result;
  }

  /** Takes in what other tabs have written. */
  async refresh(): Promise<void> {
    const { library, marks } = await this.backend.read();
    this.adopt(changesBetween(this.library, library), marks);
  }

  /** Lands all of the changes, or none. */
  async commit(changes: readonly Change[], { parts = new Map(), marks }: Extras = {}): Promise<void> {
    for (const { table, after } of changes) if (after) checkRecord(table, after);
    const newMarks = marks ?? { unsavedSince: this.marks.unsavedSince ?? Date.now() };
    const write = (): Promise<void> => this.write(changes, parts, newMarks);
    try {
      await write().catch(async (error) => {
        if (isFull(error) && (await this.sweep())) return write();
        throw error;
      });
    } catch (error) {
      await this.refresh();
      throw explain(error);
    }
    for (const [id, part] of parts) this.loaded.set(id, part);
    this.adopt(changes, { ...this.marks, ...newMarks });
    this.tabs.committed();
  }

  async readParts(ids: readonly string[]): Promise<Part[]> {
    const known = ids.map((id) => this.loaded.get(id));
    const read = await this.backend.readParts(ids.filter((_, k) => !known[k]));
    return ids.map((id, k) => {
      const part = known[k] ?? read.shift();
      if (!part) throw new InputError('Some of this data set is no longer stored. Restore it from a backup.');
      // Two reads may overlap, and must agree: what is unchanged is told by identity.
      if (!this.loaded.has(id)) this.loaded.set(id, part);
      return this.loaded.get(id) ?? part;
    });
  }

  /** The fields of a data set that are stored. */
  async readData({ parts }: DataSet): Promise<Partial<MarketData>> {
    const fields = Object.entries(parts).map(async ([field, ids]) => [
      field,
      joinParts(field, await this.readParts(ids)),
    ]);
    return Object.fromEntries(await Promise.all(fields));
  }

  /** A data set with new market data, and the parts to write for it: only what is not `previous` by identity. */
  async withData(
    dataSet: DataSet,
    previous: MarketData,
    data: MarketData,
  ): Promise<{ dataSet: DataSet; parts: Map<string, Part> }> {
    const blockIds = dataSet.parts.prices ?? [];
    const blocks = (await this.readParts(blockIds)) as MarketData['prices'][];
    const parts = new Map<string, Part>();
    const idOf = (part: Part): string => {
      const kept = blockIds[(blocks as Part[]).indexOf(part)];
      if (kept) return kept;
      const id = newId();
      parts.set(id, part);
      return id;
    };
    const ids = { ...dataSet.parts };
    for (const field of Object.keys(previous) as Field[]) {
      if (data[field] === previous[field]) continue;
      ids[field] = field === 'prices' ? priceBlocks(data.prices, blocks).map(idOf) : [idOf(data[field])];
    }
    return { dataSet: { ...dataSet, parts: ids, coverage: coverageOf(data) }, parts };
  }

  /** Deletes the parts that only an undo or an interrupted import refers to. Says whether there were any. */
  async sweep(): Promise<boolean> {
    if (await this.tabs.othersOpen()) return false;
    const stored = await this.backend.partIds();
    await this.refresh();
    const used = new Set(partIdsOf(this.library.dataSets));
    const unused = stored.filter((id) => !used.has(id));
    if (unused.length > 0) await this.backend.dropParts(unused);
    return unused.length > 0;
  }

  private async write(
    changes: readonly Change[],
    parts: ReadonlyMap<string, Part>,
    marks: Marks,
  ): Promise<void> {
    try {
      for (const [id, part] of parts) await this.backend.writePart(id, part);
      await this.backend.commit(changes, marks);
    } catch (error) {
      if (parts.size > 0) await this.backend.dropParts([...parts.keys()]);
      throw error;
    }
  }

  private adopt(changes: readonly Change[], marks: Marks): void {
    this.saved = { library: applyChanges(this.library, changes), marks };
    const used = new Set(partIdsOf(this.library.dataSets));
    for (const id of this.loaded.keys()) if (!used.has(id)) this.loaded.delete(id);
    this.tabs.changed();
  }
}
