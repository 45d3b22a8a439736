import { InputError } from '../engine/InputError';
import type { Backend } from './backend';
import { isExpired, type HistoryEntry } from './history';
import { partIdsOf } from './parts';

export function isFull(error: unknown): boolean {
  if (!(error instanceof Object)) return false;
  return (
    ('name' in error && error.name === 'QuotaExceededError') || ('inner' in error && isFull(error.inner))
  );
}

export function noSpace(cause: unknown): InputError {
  return new InputError(
    'This browser has no storage space left, so nothing was changed. Delete a data set or free some disk space, then try again.',
    { cause },
  );
}

// Each of the ways to make room says whether it made any.

async function forget(backend: Backend, entries: readonly HistoryEntry[]): Promise<boolean> {
  if (entries.length > 0) await backend.forget(entries.map(({ id }) => id));
  return entries.length > 0;
}

export async function dropExpired(backend: Backend): Promise<boolean> {
  return forget(backend, (await backend.history()).filter(isExpired));
}

/** Deletes the parts that nothing refers to, unless another tab is open and may be about to. */
export async function dropLitter(backend: Backend, othersOpen: () => Promise<boolean>): Promise<boolean> {
  // Listed first, so that a part that is written after this is left alone, whoever writes it.
  const stored = await backend.partIds();
  if (await othersOpen()) return false;
  const { dataSets } = (await backend.read()).library;
  const history = await backend.history();
  const used = new Set([...partIdsOf(dataSets), ...history.flatMap(({ partIds }) => partIds)]);
  const unused = stored.filter((id) => !used.has(id));
  if (unused.length > 0) await backend.dropParts(unused);
  return unused.length > 0;
}

/** Gives up the older half of the history: replaced market data first, as the largest. */
export async function thinHistory(backend: Backend): Promise<boolean> {
  const history = await backend.history();
  const used = new Set(partIdsOf((await backend.read()).library.dataSets));
  const large = history.filter(({ partIds }) => partIds.some((id) => !used.has(id)));
  // Deleted records take next to no room, and may be a client's only copy.
  const spare = large.length > 0 ? large : history.filter(({ deleted }) => deleted.length === 0);
  return forget(backend, spare.slice(0, Math.ceil(spare.length / 2)));
}
