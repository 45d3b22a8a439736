import type { Day } from '../calendar/day';
import { factOn } from '../data/market/facts';
import type { Market, Security } from '../data/market/market';
import { isAttribute } from './grouping';

/** Reads a security's group. A blank is in none. Without a grouping, all are in one. */
export function groupReader(
  market: Market,
  grouping: string | undefined,
  day: Day,
): (security: Security) => string | undefined {
  if (grouping === undefined) return () => 'all';
  if (isAttribute(grouping)) return (security) => security[grouping] || undefined;
  const column = market.facts.get(grouping);
  return ({ id }) => String(factOn(column, id, day) ?? '') || undefined;
}

/** In the order of first appearance. An item without a key is left out. */
export function groupsOf<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key | undefined): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
