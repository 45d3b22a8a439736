import { untrack } from 'svelte';
import type { Marks, Saved } from '../../store/backend';
import {
  applyChanges,
  changesBetween,
  EMPTY_LIBRARY,
  findRecord,
  settingsOf,
  TABLES,
  type Change,
  type Library,
} from '../../store/library';
import { rebase } from '../../store/merge';
import type { Records, Settings, TableName } from '../../store/records';
import { engine } from './engine';
import { plain } from './plain';

/** A table's own signal, so that a change to one table wakes nothing that reads another. */
class Shown {
  records = $state.raw<Library[TableName]>([]);
}

const shown = Object.fromEntries(TABLES.map((table) => [table, new Shown()])) as Record<TableName, Shown>;
let confirmed = EMPTY_LIBRARY;
let current = EMPTY_LIBRARY;
let pending = $state.raw<readonly (readonly Change[])[]>([]);
let marks = $state.raw<Marks>({});

function show(): void {
  const next = applyChanges(confirmed, pending.flat());
  current = applyChanges(current, changesBetween(current, next));
  for (const table of TABLES) shown[table].records = current[table];
}

/** The stored records, reactive and read-only. An edit shows at once, and goes back if it is refused. */
export const library = Object.defineProperties(
  {},
  Object.fromEntries(TABLES.map((table) => [table, { get: () => shown[table].records, enumerable: true }])),
) as Library;

export function receive(saved: Saved): void {
  confirmed = applyChanges(confirmed, changesBetween(confirmed, saved.library));
  marks = saved.marks;
  show();
}

export function recordOf<T extends TableName>(table: T, id: string): Records[T] | undefined {
  return findRecord(library, table, id);
}

export function settings(): Settings {
  return settingsOf(library);
}

export function backupMarks(): Marks {
  return marks;
}

/** As the worker last told of it. */
export function lastSaved(): Saved {
  return { library: confirmed, marks };
}

/** The edits that are on show and not yet stored. */
export function unsent(): readonly (readonly Change[])[] {
  return pending;
}

export function isSaving(): boolean {
  return pending.length > 0;
}

/** Makes changes together or not at all, and gives them as they landed. Every edit on the page ends here. */
export async function commit(changes: readonly Change[], label?: string): Promise<readonly Change[]> {
  const sent = rebase(current, plain(changes));
  untrack(() => {
    pending = [...pending, sent];
    show();
  });
  try {
    return await engine.commit(sent, label);
  } finally {
    pending = pending.filter((other) => other !== sent);
    show();
  }
}

/** Changes some settings, from the ones on show. Undefined puts one back to its default. */
export function saveSettings(changed: Partial<Settings>): Promise<readonly Change[]> {
  const [before] = current.settings;
  return commit([
    { table: 'settings', id: 'settings', before, after: { ...settingsOf(current), ...changed } },
  ]);
}
