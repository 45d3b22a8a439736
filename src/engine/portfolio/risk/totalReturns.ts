import { dailyReturns, firstReturnRow } from '../../data/market/dailyReturns';
import { fxAt } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';

/** Daily returns in USD, dividends included, for the rows `from` through `to`; NaN before there is a price. */
export function totalReturns(market: Market, security: Security, from: number, to: number): Float64Array {
  const returns = new Float64Array(to - from + 1).fill(NaN);
  const first = Math.max(from, firstReturnRow(market, security));
  if (first > to) return returns;
  dailyReturns(market, security, first, to, returns.subarray(first - from));
  if (security.currency === 'USD') return returns;
  for (let row = first; row <= to; row++) {
    returns[row - from] =
      ((1 + returns[row - from]) * fxAt(market, row, security)) / fxAt(market, row - 1, security) - 1;
  }
  return returns;
}
