import type { Marks } from '../../../store/backend';

export const DAY_MS = 86_400_000;

/** How to remind the user of work that no backup holds. Own data is imported data or a client's account. */
export function backupReminder(
  marks: Marks,
  hasOwnData: boolean,
  now: number,
): 'hint' | 'warning' | undefined {
  const { unsavedSince, backedUpAt, quietUntil = 0 } = marks;
  if (unsavedSince === undefined || now < quietUntil) return undefined;
  const allAtRisk = hasOwnData && backedUpAt === undefined;
  if (now - unsavedSince >= (allAtRisk ? 1 : 3) * DAY_MS) return 'warning';
  return allAtRisk ? 'hint' : undefined;
}
