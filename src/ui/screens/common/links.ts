import { isoDate, tryParseDay, type Day } from '../../../engine/calendar/day';
import type { Query } from '../../kit/routing/href';
import { href, route } from '../../kit/routing/router.svelte';

/** Choices that follow the user from one of an index's tabs to the next. */
const CARRIED = ['variant', 'benchmark'];

export function tabHref(indexId: string, tab: string, query: Query = {}): string {
  const carried = CARRIED.map((key) => [key, route.query.get(key) ?? undefined]);
  return href(['indices', indexId, tab], { ...Object.fromEntries(carried), ...query });
}

export function auditHref(indexId: string, day: Day): string {
  return tabHref(indexId, 'ledger', { audit: isoDate(day) });
}

export function reviewHref(indexId: string, day: Day, security?: string): string {
  return tabHref(indexId, 'reviews', { review: isoDate(day), security });
}

/** A day in the address, if it holds a real one. */
export function queryDay(key: string): Day | undefined {
  return tryParseDay(route.query.get(key) ?? '');
}

/** The day in the address, moved into the index's life; its last day if there is none. */
export function dayWithin(key: string, { from, to }: { from: Day; to: Day }): Day {
  return Math.max(from, Math.min(to, queryDay(key) ?? to));
}

/** The scenario that is open, for a link that should go on with it. */
export function scenarioQuery(): Query {
  return Object.fromEntries(['scenario', 'changes'].map((key) => [key, route.query.get(key) ?? undefined]));
}
