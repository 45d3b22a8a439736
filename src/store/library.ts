import type { Records, Settings, TableName } from './records';

/** Everything that is stored except market data. Each table is in order of id, which is that of creation. */
export type Library = { readonly [T in TableName]: readonly Records[T][] };

export type AnyRecord = Records[TableName];

/** The one form of a write. `before` is the record that the edit started from. */
export interface Change {
  readonly table: TableName;
  readonly id: string;
  readonly before?: AnyRecord;
  readonly after?: AnyRecord;
  /** Not asked for, but made because another change in its list was. */
  readonly incidental?: boolean;
}

export const EMPTY_LIBRARY: Library = {
  dataSets: [],
  indices: [],
  scenarios: [],
  portfolios: [],
  layouts: [],
  settings: [],
};

export const TABLES = Object.keys(EMPTY_LIBRARY) as readonly TableName[];

export const DEMO_ID = 'demo';
export const DEMO_ACCOUNT_ID = 'demo-account';

const NO_SETTINGS: Settings = { id: 'settings' };

export function settingsOf(library: Pick<Library, 'settings'>): Settings {
  return library.settings[0] ?? NO_SETTINGS;
}

export function findRecord<T extends TableName>(
  library: Library,
  table: T,
  id: string,
): Records[T] | undefined {
  return library[table].find((record) => record.id === id);
}

export function sameRecord(a: AnyRecord | undefined, b: AnyRecord | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** Whatever does not change keeps its identity. */
export function applyChanges(library: Library, changes: readonly Change[]): Library {
  return changes.reduce((current, { table, id, after }) => {
    if (sameRecord(findRecord(current, table, id), after)) return current;
    const others = current[table].filter((record) => record.id !== id);
    const records = after ? [...others, after].sort((a, b) => (a.id < b.id ? -1 : 1)) : others;
    return { ...current, [table]: records };
  }, library);
}

export function changesBetween(from: Library, to: Library): Change[] {
  return TABLES.flatMap((table) => {
    const ids = new Set([...from[table], ...to[table]].map(({ id }) => id));
    return [...ids]
      .map((id) => ({ table, id, before: findRecord(from, table, id), after: findRecord(to, table, id) }))
      .filter(({ before, after }) => !sameRecord(before, after));
  });
}
