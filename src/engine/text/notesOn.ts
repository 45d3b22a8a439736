import { shortList } from './lists';

/** A sentence for each lead that has names to follow it. */
export function notesOn(leads: readonly (readonly [lead: string, names: readonly string[]])[]): string[] {
  return leads
    .filter(([, names]) => names.length > 0)
    .map(([lead, names]) => `${lead}: ${shortList(names)}.`);
}
