import { dailyReturns, firstReturnRow } from '../../data/market/dailyReturns';
import type { Market, Security } from '../../data/market/market';
import type { Window } from './window';

/** A security's daily total returns in a window, from its first on. */
export function returnsIn(market: Market, security: Security, { firstRow, lastRow }: Window): Float64Array {
  const from = Math.max(firstRow, firstReturnRow(market, security));
  return from > lastRow ? new Float64Array() : dailyReturns(market, security, from, lastRow);
}
