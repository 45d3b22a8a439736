interface ListOptions {
  /** A longer list names one fewer than this, and counts the rest. */
  readonly most?: number;
  readonly conjunction?: 'and' | 'or';
}

/** Items as they read in a sentence: "A, B and C", or "A, B and 7 more". */
export function listText(
  items: readonly string[],
  { most = Infinity, conjunction = 'and' }: ListOptions = {},
): string {
  const parts =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return parts.length < 2
    ? parts.join('')
    : `${parts.slice(0, -1).join(', ')} ${conjunction} ${parts.at(-1)}`;
}

/** The first few of a list that may be long. */
export function shortList(items: readonly string[], most = 8): string {
  return listText(items, { most });
}
