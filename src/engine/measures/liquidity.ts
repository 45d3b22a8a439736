import type { Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import { tradingDaysThrough } from '../calendar/tradingDays';
import { fxAt, rowOf } from '../market/lookups';
import type { Market, Security } from '../market/market';
import type { Window } from './window';

/** The latest trade on or before a day. A security that has missed no day needs no search. */
function lastTrade({ trades, isUnbroken, firstClose }: Security, day: Day): number {
  if (!isUnbroken) return lastOnOrBefore(trades.days, day);
  const position = tradingDaysThrough(day) - tradingDaysThrough(firstClose);
  return Math.max(Math.min(position, trades.volumes.length - 1), -1);
}

/** Without a branch, so that the processor can fetch far ahead. NaN if a volume is missing. */
function tradedValue(closes: Float64Array, volumes: Float64Array, first: number, last: number): number {
  let total = 0;
  for (let k = first; k <= last; k++) total += closes[k] * volumes[k];
  return total;
}

/** In USD, over the closes that have a volume. NaN if none has. */
function knownValue(market: Market, security: Security, first: number, last: number): number {
  const { days, closes, volumes } = security.trades;
  let total = 0;
  let unknown = 0;
  for (let k = first; k <= last; k++) {
    const value = closes[k] * volumes[k];
    if (Number.isNaN(value)) unknown++;
    else total += value * fxAt(market, rowOf(market, days[k]), security);
  }
  return unknown > 0 && unknown > last - first ? NaN : total;
}

/** Average daily traded value in USD, from the first close on. NaN if no close in the window has a volume. */
export function adtv(market: Market, security: Security, { start, end }: Window): number {
  const { closes, volumes } = security.trades;
  const first = lastTrade(security, start) + 1;
  const last = lastTrade(security, end);
  let total = security.currencyId === 0 ? tradedValue(closes, volumes, first, last) : NaN;
  if (Number.isNaN(total)) total = knownValue(market, security, first, last);
  return total / (tradingDaysThrough(end) - tradingDaysThrough(Math.max(start, security.firstClose - 1)));
}

/** The share of the window's trading days with a volume above 0. NaN if no close in it has a volume. */
export function tradedShare(security: Security, { start, end, firstRow, lastRow }: Window): number {
  const { volumes } = security.trades;
  const first = lastTrade(security, start) + 1;
  const last = lastTrade(security, end);
  let traded = 0;
  for (let k = first; k <= last; k++) if (volumes[k] > 0) traded++;
  if (traded === 0 && first <= last && volumes.subarray(first, last + 1).every(Number.isNaN)) return NaN;
  return traded / (lastRow - firstRow + 1);
}
