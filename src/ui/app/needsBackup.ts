import type { Marks } from '../../store/backend';

export const DAY_MS = 86_400_000;

const GRACE_MS = 3 * DAY_MS;

/** Imported data or a client's account that was never backed up calls for it at once; other work in time. */
export function needsBackup(marks: Marks, hasOwnData: boolean, now: number): boolean {
  const { unsavedSince, backedUpAt, quietUntil = 0 } = marks;
  if (unsavedSince === undefined || now < quietUntil) return false;
  return (hasOwnData && backedUpAt === undefined) || now - unsavedSince >= GRACE_MS;
}
