import { InputError } from '../engine/InputError';
import { sameRecord, type AnyRecord, type Change, type Library } from './library';
import { partIdsOf, type Part } from './parts';
import { nounOf, type DataSet } from './records';

export interface Saved {
  readonly library: Library;
  readonly marks: Marks;
}

/** Times in milliseconds. They belong to one browser, so no backup carries them. */
export interface Marks {
  readonly startedAt?: number;
  readonly backedUpAt?: number;
  /** The first change that no backup holds. */
  readonly unsavedSince?: number;
  /** No reminder to back up is shown before this. */
  readonly quietUntil?: number;
}

/** Where a store keeps things: IndexedDB, or memory. */
export interface Backend {
  read(): Promise<Saved>;
  /** All or nothing, after `checkCommit`. */
  commit(changes: readonly Change[], marks: Marks): Promise<void>;
  partIds(): Promise<string[]>;
  readParts(ids: readonly string[]): Promise<(Part | undefined)[]>;
  writePart(id: string, part: Part): Promise<void>;
  dropParts(ids: readonly string[]): Promise<void>;
}

/** Throws if a change would overwrite one that it has not seen, or point to data that is gone. */
export function checkCommit(
  changes: readonly Change[],
  stored: readonly (AnyRecord | undefined)[],
  partIds: readonly string[],
): void {
  changes.forEach(({ table, before, after }, k) => {
    if (sameRecord(stored[k], before) || sameRecord(stored[k], after)) return;
    throw new InputError(
      `This ${nounOf(table)} has been changed since, here or in another tab. That change was kept, and this one was not made.`,
    );
  });
  const present = new Set(partIds);
  const dataSets = changes.flatMap(({ table, after }) => (table === 'dataSets' && after ? [after] : []));
  if (!partIdsOf(dataSets as DataSet[]).every((id) => present.has(id))) {
    throw new InputError('The market data that this change needs is no longer stored. Nothing was changed.');
  }
}
