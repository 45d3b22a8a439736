import { describeChanges, importOf } from './describeChanges';
import type { Change } from './library';
import { newId } from './newId';
import { partIdsOf } from './parts';
import type { DataSet } from './records';
import type { Address } from './references';

export const HISTORY_DAYS = 30;

/** One write, as the history lists it. Its changes are stored apart, and read only to undo it. */
export interface HistoryEntry {
  readonly id: string;
  /** In milliseconds. */
  readonly at: number;
  readonly label: string;
  readonly deleted: readonly Address[];
  /** The data set that it imported files into. */
  readonly importedInto?: string;
  /** The market data that undoing it would need. */
  readonly partIds: readonly string[];
}

/** `label` is for changes that are better not described one by one, such as those of a restore. */
export function historyEntry(changes: readonly Change[], label?: string): HistoryEntry {
  const replaced = changes.flatMap(({ table, before }) => (table === 'dataSets' && before ? [before] : []));
  return {
    id: newId(),
    at: Date.now(),
    label: label ?? describeChanges(changes),
    deleted: changes.filter(({ after }) => !after).map(({ table, id }) => ({ table, id })),
    importedInto: label === undefined && importOf(changes[0]) ? changes[0].id : undefined,
    partIds: partIdsOf(replaced as DataSet[]),
  };
}

export function isExpired({ at }: HistoryEntry): boolean {
  return Date.now() - at > HISTORY_DAYS * 86_400_000;
}
