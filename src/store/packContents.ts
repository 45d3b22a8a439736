import { findRecord, type Library } from './library';
import type { TableName } from './records';
import { referencesOf, type Address } from './references';

export const PACK_KINDS = ['indices', 'scenarios', 'portfolios'] as const;

/** The ids that the user ticked for a meeting pack. */
export interface PackChoice extends Readonly<Record<(typeof PACK_KINDS)[number], readonly string[]>> {
  /** Also the securities that nothing in the pack holds or chooses from. */
  readonly everySecurity?: boolean;
}

/** What was ticked and what that needs to work, and nothing else. */
export function packContents(library: Library, choice: PackChoice): Library {
  const needed = new Set<string>();
  const take = ({ table, id }: Address): void => {
    const record = findRecord(library, table, id);
    if (!record || needed.has(`${table}/${id}`)) return;
    needed.add(`${table}/${id}`);
    referencesOf(table, record).forEach(take);
  };
  for (const table of PACK_KINDS) for (const id of choice[table]) take({ table, id });
  const inPack =
    (table: TableName) =>
    ({ id }: { id: string }): boolean =>
      needed.has(`${table}/${id}`);

  // A data set is named after its files, and lists them; and a file's name may be a client's.
  let count = 0;
  const dataSets = library.dataSets.filter(inPack('dataSets')).map((dataSet) => ({
    ...dataSet,
    name: dataSet.demo ? dataSet.name : `Market data${++count > 1 ? ` ${count}` : ''}`,
    notes: { ...dataSet.notes, imports: undefined },
  }));
  return {
    dataSets,
    indices: library.indices.filter(inPack('indices')),
    scenarios: library.scenarios.filter(inPack('scenarios')),
    portfolios: library.portfolios.filter(inPack('portfolios')),
    layouts: [],
    settings: library.settings,
  };
}
