import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import { civilDate, lastDayOfMonth } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import { pricesAt } from '../../data/market/lookups';

/** Adds one row's returns, each `prices ÷ previous − 1`, to the totals. One whose `previous` is not above 0 adds nothing. */
export type AddRow = (
  totals: Float64Array,
  previous: Float64Array,
  prices: Float64Array,
  row: number,
) => void;

/** Totals of daily returns that can be worked out piece by piece. */
export interface Totalling {
  /** Tells apart the totals that a market keeps. */
  readonly key: string;
  /** Totals to a security, side by side. */
  readonly count: number;
  /** The totals are products, and not sums. */
  readonly compounds?: boolean;
  readonly returns?: 'total' | 'price';
  readonly addRow: AddRow;
}

/** A longer window is still right, but reads its rows again. */
const MONTHS_KEPT = 26;

interface Kept {
  /** The first row of each month, and the row after the last. */
  readonly monthStarts: number[];
  /** By key, a ring of the latest months' totals: reviews ask in order of date. */
  readonly rings: Map<string, { month: number; totals: Float64Array }[]>;
  readonly previous: Float64Array;
}

const kept = new WeakMap<Market, Kept>();

function keptFor(market: Market): Kept {
  let found = kept.get(market);
  if (found) return found;
  const { days } = market;
  const { year, month } = civilDate(days[0]);
  const monthStarts = [0];
  for (let k = 0; monthStarts[k] < days.length; k++)
    monthStarts.push(lastOnOrBefore(days, lastDayOfMonth(year, month + k)) + 1);
  found = { monthStarts, rings: new Map(), previous: new Float64Array(market.securities.length) };
  kept.set(market, found);
  return found;
}

function addRows(
  market: Market,
  { addRow, returns }: Totalling,
  from: number,
  until: number,
  totals: Float64Array,
): void {
  const { firstEvent, eventColumns } = market;
  const { security, priceAfter, dividend } = eventColumns;
  const { previous } = keptFor(market);
  for (let row = Math.max(from, 1); row < until; row++) {
    previous.set(pricesAt(market, row - 1));
    const end = firstEvent[row + 1];
    for (let id = firstEvent[row]; id < end; id++) previous[security[id]] = priceAfter[id];
    if (returns === 'price')
      for (let id = firstEvent[row]; id < end; id++)
        if (dividend[id] > 0) previous[security[id]] += dividend[id];
    addRow(totals, previous, pricesAt(market, row), row);
  }
}

function combine(totals: Float64Array, more: Float64Array, compounds?: boolean): void {
  if (compounds) for (let k = 0; k < totals.length; k++) totals[k] *= more[k];
  else for (let k = 0; k < totals.length; k++) totals[k] += more[k];
}

/**
 * Totals over the rows `from` through `to` for all securities at once, as prices lie by day. Windows overlap, so whole
 * months are kept, and each row is read about once.
 */
export function returnTotals(market: Market, totalling: Totalling, from: number, to: number): Float64Array {
  const { key, count, compounds } = totalling;
  const { monthStarts, rings } = keptFor(market);
  const ring = rings.get(key) ?? [];
  rings.set(key, ring);
  const nothing = compounds ? 1 : 0;
  const totals = new Float64Array(count * market.securities.length).fill(nothing);
  for (let month = lastOnOrBefore(monthStarts, from); monthStarts[month] <= to; month++) {
    const [start, until] = [monthStarts[month], monthStarts[month + 1]];
    if (start < from || until > to + 1) {
      addRows(market, totalling, Math.max(start, from), Math.min(until, to + 1), totals);
      continue;
    }
    const slot = (ring[month % MONTHS_KEPT] ??= { month: -1, totals: new Float64Array(totals.length) });
    if (slot.month !== month) addRows(market, totalling, start, until, slot.totals.fill(nothing));
    slot.month = month;
    combine(totals, slot.totals, compounds);
  }
  return totals;
}
