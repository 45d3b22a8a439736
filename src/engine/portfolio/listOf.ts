const MOST_NAMED = 6;

/** Names as they read in a sentence: "A, B and C", or the first few and a count. */
export function listOf(names: readonly string[]): string {
  const parts =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`]
      : names;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

/** A sentence for each lead that has names to follow it. */
export function notesOn(leads: readonly (readonly [lead: string, names: readonly string[]])[]): string[] {
  return leads.filter(([, names]) => names.length > 0).map(([lead, names]) => `${lead}: ${listOf(names)}.`);
}
