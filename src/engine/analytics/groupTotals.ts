import type { Security } from '../data/market/market';

export const UNCLASSIFIED = 'Unclassified';

export function sectorOf({ sector }: Security): string {
  return sector || UNCLASSIFIED;
}

/** How holdings are named and grouped in a report. */
export interface Grouping {
  readonly kind: 'Sector' | 'Asset class';
  readonly groupOf: (security: Security) => string;
  readonly nameOf: (security: Security) => string;
}

export const BY_SECTOR: Grouping = { kind: 'Sector', groupOf: sectorOf, nameOf: ({ name }) => name };

const REGIONS = new Intl.DisplayNames('en', { type: 'region' });
const countryNames = new Map<string, string>();

/** Where the company is domiciled, by name. */
export function countryOf({ domicile }: Security): string {
  let name = countryNames.get(domicile);
  if (name === undefined) {
    name = (/^[A-Z]{2}$/.test(domicile) ? REGIONS.of(domicile) : domicile) || UNCLASSIFIED;
    countryNames.set(domicile, name);
  }
  return name;
}

export interface GroupTotal {
  readonly name: string;
  readonly value: number;
}

/** Largest first. */
export function groupTotals<T>(
  items: readonly T[],
  groupOf: (item: T) => string,
  valueOf: (item: T) => number,
): GroupTotal[] {
  const totals = new Map<string, number>();
  for (const item of items) totals.set(groupOf(item), (totals.get(groupOf(item)) ?? 0) + valueOf(item));
  return [...totals].map(([name, value]) => ({ name, value })).sort((a, b) => b.value - a.value);
}

/** Nothing, where the one group is that of holdings without any. */
export function ifClassified<Group extends { readonly name: string }>(groups: Group[]): Group[] {
  return groups.every(({ name }) => name === UNCLASSIFIED) ? [] : groups;
}

/** At most `most` groups, the last of which gathers the rest. */
export function largestGroups(groups: readonly GroupTotal[], most: number): GroupTotal[] {
  if (groups.length <= most) return [...groups];
  const rest = groups.slice(most - 1).reduce((sum, { value }) => sum + value, 0);
  return [...groups.slice(0, most - 1), { name: 'All others', value: rest }];
}

/** The first and the last few of a sorted list, with the sum of the rest between them. */
export function extremes(groups: readonly GroupTotal[], each: number): GroupTotal[] {
  if (groups.length <= 2 * each + 1) return [...groups];
  return [...largestGroups(groups.slice(0, -each), each + 1), ...groups.slice(-each)];
}
