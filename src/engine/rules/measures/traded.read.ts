import type { Market, Security } from '../../data/market/market';
import { overWindow } from './measureReader';
import { lastTrade } from './trades';
import type { Window } from './window';

/** The share of the window's trading days with a volume above 0. NaN if no close in it has a volume. */
function tradedShare(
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

export const readTraded = overWindow((market, window) => (security) => tradedShare(market, security, window));
