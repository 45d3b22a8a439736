import type { Change } from '../../../store/library';
import type { DataSet } from '../../../store/records';
import { engine } from '../../app/engine';

/** The changes of the import that a data set lists last, while the history has them. */
export async function lastImportOf({ id, notes }: DataSet): Promise<readonly Change[] | undefined> {
  for (const entry of await engine.history()) {
    if (entry.importedInto !== id) continue;
    const changes = await engine.changesOf(entry.id);
    const { imports } = (changes[0].after as DataSet).notes;
    if (JSON.stringify(imports) === JSON.stringify(notes.imports)) return changes;
  }
  return undefined;
}
