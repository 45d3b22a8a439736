import { adjustedPreviousPrice, dailyReturns, firstReturnRow } from '../../data/market/dailyReturns';
import type { Market, Security } from '../../data/market/market';
import type { Window } from './window';
import { priceAt, rowOf } from '../../data/market/lookups';

/** A security's daily returns in a window, from its first on. */
export function returnsIn(
  market: Market,
  security: Security,
  { firstRow, lastRow }: Window,
  kind: 'total' | 'price' = 'total',
): Float64Array {
  const from = Math.max(firstRow, firstReturnRow(market, security));
  if (from > lastRow) return new Float64Array();
  const returns = dailyReturns(market, security, from, lastRow);
  if (kind === 'total') return returns;
  const paid = new Map<number, number>();
  for (const { type, day, cash } of security.events) {
    if (type === 'dividend' && day >= market.days[from] && day <= market.days[lastRow])
      paid.set(rowOf(market, day), (paid.get(rowOf(market, day)) ?? 0) + cash);
  }
  for (const [row, cash] of paid) {
    const previous = adjustedPreviousPrice(market, row, security) + cash;
    if (previous > 0) returns[row - from] = priceAt(market, row, security.id) / previous - 1;
  }
  return returns;
}
