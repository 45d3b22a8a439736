import { changesBetween, findRecord, type Change } from '../library';
import { newId } from '../newId';
import { partIdsOf, type Part } from '../parts';
import type { DataSet } from '../records';
import type { Store } from '../Store';
import type { Backup } from './readBackup';

/** All that a restore would write, so that the user can be shown it first. */
export interface RestorePlan {
  readonly changes: readonly Change[];
  readonly parts: ReadonlyMap<string, Part>;
  /** When the backup was made, if nothing but its contents would be left. */
  readonly backedUpAt?: number;
}

/** What the backup lacks is deleted unless `keepOthers`. */
export async function planRestore(store: Store, backup: Backup, keepOthers: boolean): Promise<RestorePlan> {
  await store.refresh();
  const present = new Set(await store.partIds());
  const parts = new Map<string, Part>();
  // A failed write deletes its parts, so they must not share an id with any that is stored already.
  const rename = (id: string): string => {
    const fresh = newId();
    parts.set(fresh, backup.parts.get(id) as Part);
    return fresh;
  };
  const dataSets = backup.library.dataSets.map((dataSet): DataSet => {
    const stored = findRecord(store.library, 'dataSets', dataSet.id);
    const isSame = JSON.stringify(stored?.parts) === JSON.stringify(dataSet.parts);
    if (isSame && partIdsOf([dataSet]).every((id) => present.has(id))) return dataSet;
    const fields = Object.entries(dataSet.parts).map(([field, ids]) => [field, ids.map(rename)]);
    return { ...dataSet, parts: Object.fromEntries(fields) };
  });
  const all = changesBetween(store.library, { ...backup.library, dataSets });
  const changes = all.filter(({ after }) => after || !keepOthers);
  return { changes, parts, backedUpAt: changes.length === all.length ? backup.createdAt : undefined };
}

/** Puts a backup's records in place, whole or not at all. */
export function restore(
  store: Store,
  { changes, parts, backedUpAt }: RestorePlan,
  label = 'Restored a backup',
): Promise<Change[]> {
  const marks = backedUpAt === undefined ? undefined : { unsavedSince: undefined, backedUpAt };
  return store.commit(changes, { parts, marks, label, asStored: true });
}
