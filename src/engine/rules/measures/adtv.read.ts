import { fxAt, rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import { overWindow } from './measureReader';
import { lastTrade } from './trades';
import type { Window } from './window';

/** Average daily traded value in USD, from the first close on. NaN if no close in the window has a volume. */
function adtv(market: Market, security: Security, { start, end }: Window): number {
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

export const readAdtv = overWindow((market, window) => (security) => adtv(market, security, window));
