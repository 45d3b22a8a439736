import { InputError } from '../engine/InputError';
import type { Library } from './library';

/** 1 January 1990. */
const START_OF_1990 = 7305;

/** Version 1 knew no trading day before 1990. An index on older closes keeps that calendar, and so its levels. */
function keepCalendars(library: Library): Library {
  const older = new Set(
    library.dataSets.flatMap(({ id, coverage }) => (coverage && coverage.firstDay < START_OF_1990 ? id : [])),
  );
  const indices = library.indices.map((index): Library['indices'][number] =>
    older.has(index.dataSetId) ? { ...index, book: { ...index.book, calendar: 'nyse_from_1990' } } : index,
  );
  return { ...library, indices };
}

/**
 * Entry n lifts the records of version n + 1 to version n + 2, in the database and in a backup alike.
 * A new version of the rule book needs an entry too, which passes each book through `parseRuleBook`.
 */
export const MIGRATIONS: readonly ((library: Library) => Library)[] = [
  // Version 2 adds the history, and optional fields that version 1 would misread.
  keepCalendars,
];

export const DATA_VERSION = MIGRATIONS.length + 1;

export class NewerDataError extends InputError {}

export function refuseNewer(version: number, subject: string): void {
  if (version <= DATA_VERSION) return;
  throw new NewerDataError(
    `${subject} comes from a newer Indexwright (data version ${version}; this one reads up to ${DATA_VERSION}). Update the app to open it. Nothing was changed.`,
  );
}

export function migrate(library: Library, version: number): Library {
  return MIGRATIONS.slice(version - 1).reduce((older, step) => step(older), library);
}
