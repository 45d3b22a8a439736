import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { Calendar } from '../../calendar/Calendar';
import { fxAt, rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import type { Window } from './window';

/** The latest trade on or before a day. A security that has missed no day needs no search. */
function lastTrade(calendar: Calendar, { trades, isUnbroken, firstClose }: Security, day: Day): number {
  if (!isUnbroken) return lastOnOrBefore(trades.days, day);
  const position = calendar.tradingDaysThrough(day) - calendar.tradingDaysThrough(firstClose);
  return Math.max(Math.min(position, trades.volumes.length - 1), -1);
}

/** Average daily traded value in USD, from the first close on. NaN if no close in the window has a volume. */
export function adtv(market: Market, security: Security, { start, end }: Window): number {
  const { calendar } = market;
  const { days, closes, volumes } = security.trades;
  const first = lastTrade(calendar, security, start) + 1;
  const last = lastTrade(calendar, security, end);
  const inDollars = security.currencyId === 0;
  let total = 0;
  let unknown = 0;
  for (let k = first; k <= last; k++) {
    const value = closes[k] * volumes[k];
    if (Number.isNaN(value)) unknown++;
    else total += inDollars ? value : value * fxAt(market, rowOf(market, days[k]), security);
  }
  if (unknown > 0 && unknown > last - first) return NaN;
  return (
    total /
    (calendar.tradingDaysThrough(end) - calendar.tradingDaysThrough(Math.max(start, security.firstClose - 1)))
  );
}

/** The share of the window's trading days with a volume above 0. NaN if no close in it has a volume. */
export function tradedShare(
  { calendar }: Market,
  security: Security,
  { start, end, firstRow, lastRow }: Window,
): number {
  const { volumes } = security.trades;
  const first = lastTrade(calendar, security, start) + 1;
  const last = lastTrade(calendar, security, end);
  let traded = 0;
  for (let k = first; k <= last; k++) if (volumes[k] > 0) traded++;
  if (traded === 0 && first <= last && volumes.subarray(first, last + 1).every(Number.isNaN)) return NaN;
  return traded / (lastRow - firstRow + 1);
}
