import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';

/** Lowest score first, with no NaN among them. Sorting the bare numbers is several times faster than comparing the items. */
export function sortedByScore<Item>(
  items: readonly Item[],
  scores: Float64Array,
  tieBreak: (a: Item, b: Item) => number,
): Item[] {
  const ascending = scores.toSorted();
  const sorted = items.slice();
  /** At the last place of each score: how many have it. */
  const tied = new Int32Array(items.length);
  for (let k = items.length - 1; k >= 0; k--) {
    const last = lastOnOrBefore(ascending, scores[k]);
    sorted[last - tied[last]++] = items[k];
  }
  for (let last = 0; last < tied.length; last++) {
    if (tied[last] < 2) continue;
    const first = last + 1 - tied[last];
    const run = sorted.slice(first, last + 1).sort(tieBreak);
    for (let k = 0; k < run.length; k++) sorted[first + k] = run[k];
  }
  return sorted;
}
