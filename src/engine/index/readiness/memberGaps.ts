import { isoDate, type Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { Market } from '../../data/market/market';
import { shortList } from '../../text/lists';
import { counted } from '../../text/numbers';
import { memberChanges } from '../review/startingList';

interface Spell {
  readonly symbol: string;
  readonly from: Day;
  /** Its first day out. */
  until: Day;
}

/** Calendar days by which a member's closes may start late or end early, as when a takeover halts trading. */
const GRACE = 14;
/** One removal without an addition is a slip. More show that the list has no starting members. */
const STRAY_REMOVALS = 2;

function spellsOf(market: Market): { spells: Spell[]; neverAdded: string[] } {
  const spells: Spell[] = [];
  const latest = new Map<string, Spell>();
  const neverAdded = new Set<string>();
  for (const { symbol, change, day } of memberChanges(market)) {
    const spell = latest.get(symbol);
    if (change === 'remove') {
      if (spell) spell.until = Math.min(spell.until, day);
      else neverAdded.add(symbol);
    } else if (spell?.until !== Infinity) {
      const begun = { symbol, from: day, until: Infinity };
      latest.set(symbol, begun);
      spells.push(begun);
    }
  }
  return { spells, neverAdded: [...neverAdded] };
}

/** How much of the data set's list of members an index over these days could not hold. */
export function memberGaps(market: Market, first: Day, last: Day): string[] {
  const { spells, neverAdded } = spellsOf(market);
  const members = new Map<string, { hasLeft: boolean; hasAny: boolean; hasAll: boolean }>();
  for (const { symbol, from, until } of spells.filter((spell) => spell.from <= last && spell.until > first)) {
    const days = market.bySymbol.get(symbol)?.trades.days ?? new Int32Array();
    const [start, end] = [Math.max(from, first), Math.min(until - 1, last)];
    // A ticker's prices may all be those of a later company.
    const hasAny = days[lastOnOrBefore(days, end)] >= start;
    const hasAll = hasAny && days[0] <= start + GRACE && days[days.length - 1] >= end - GRACE;
    const earlier = members.get(symbol);
    members.set(symbol, {
      hasLeft: until <= last,
      hasAny: hasAny || Boolean(earlier?.hasAny),
      hasAll: hasAll && (earlier?.hasAll ?? true),
    });
  }
  const all = [...members].map(([symbol, member]) => ({ symbol, ...member }));
  const unpriced = all.filter(({ hasAny }) => !hasAny);
  const [past, unpricedPast] = [all, unpriced].map((some) => some.filter(({ hasLeft }) => hasLeft).length);
  const partial = all.flatMap(({ symbol, hasAny, hasAll }) => (hasAny && !hasAll ? symbol : []));
  const have = (count: number): string => (count === 1 ? 'has' : 'have');
  const formatted = (count: number): string => count.toLocaleString('en-US');
  const ofPast =
    unpricedPast > 0 ? `, among them ${formatted(unpricedPast)} of the ${counted(past, 'past member')}` : '';
  const advice = unpricedPast > 0 ? ' Leaving out those that left tends to flatter the results.' : '';
  return [
    unpriced.length > 0 &&
      `${formatted(unpriced.length)} of the ${counted(all.length, 'member')} in this period ${have(unpriced.length)} no prices${ofPast}. The index holds only the rest, without ${shortList(unpriced.map(({ symbol }) => symbol).sort(), 6)}.${advice}`,
    partial.length > 0 &&
      `${counted(partial.length, 'member')} ${have(partial.length)} prices for only part of the time on the list: ${shortList(partial, 6)}.`,
    neverAdded.length >= STRAY_REMOVALS &&
      `The list of members removes ${counted(neverAdded.length, 'ticker')} that it never added (${shortList(neverAdded, 4)}), so it lacks the members that it started with, and the index holds only those added since ${isoDate(spells.at(0)?.from ?? first)}. Import a list with each member's start and end.`,
  ].filter((sentence) => sentence !== false);
}
