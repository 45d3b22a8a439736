import { changesBetween, type Change } from '../library';
import { newId } from '../newId';
import type { Part } from '../parts';
import type { Store } from '../Store';
import type { Backup } from './readBackup';

// A failed write deletes its parts, so they must not share an id with any that is stored already.
function withFreshIds({ library, parts }: Backup): Omit<Backup, 'createdAt'> {
  const renamed = new Map<string, Part>();
  const rename = (id: string): string => {
    const fresh = newId();
    renamed.set(fresh, parts.get(id) as Part);
    return fresh;
  };
  const dataSets = library.dataSets.map((dataSet) => ({
    ...dataSet,
    parts: Object.fromEntries(Object.entries(dataSet.parts).map(([field, ids]) => [field, ids.map(rename)])),
  }));
  return { library: { ...library, dataSets }, parts: renamed };
}

/** Puts a backup's records in place, whole or not at all. What it lacks is deleted unless `keepOthers`. */
export async function restore(store: Store, backup: Backup, keepOthers: boolean): Promise<Change[]> {
  const { library, parts } = withFreshIds(backup);
  const changes = changesBetween(store.library, library).filter(({ after }) => after || !keepOthers);
  return store.commit(changes, {
    parts,
    label: 'Restored a backup',
    asStored: true,
    marks: keepOthers ? {} : { unsavedSince: undefined, backedUpAt: backup.createdAt },
  });
}
