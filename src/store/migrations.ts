import { InputError } from '../engine/InputError';
import type { Library } from './library';

/**
 * Entry n lifts the records of version n + 1 to version n + 2, in the database and in a backup alike.
 * A new version of the rule book needs an entry too, which passes each book through `parseRuleBook`.
 */
export const MIGRATIONS: readonly ((library: Library) => Library)[] = [
  // Version 2 adds the history, and optional fields that version 1 would misread. No record changes.
  (library) => library,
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
