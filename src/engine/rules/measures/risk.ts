import { dailyReturns, firstReturnRow } from '../../data/market/dailyReturns';
import type { Market, Security } from '../../data/market/market';
import type { Window } from './window';
import { deviation } from '../../stats/moments';

const TRADING_DAYS_A_YEAR = 252;

function returnsIn(market: Market, security: Security, { firstRow, lastRow }: Window): Float64Array {
  const from = Math.max(firstRow, firstReturnRow(market, security));
  return from > lastRow ? new Float64Array() : dailyReturns(market, security, from, lastRow);
}

/** The annualised sample deviation of daily returns. */
export function volatility(market: Market, security: Security, window: Window): number {
  const returns = returnsIn(market, security, window);
  if (returns.length < 2) return NaN;
  return deviation(returns) * Math.sqrt(TRADING_DAYS_A_YEAR);
}

/** The total return over the whole window; NaN for a security listed for less. */
export function momentum(market: Market, security: Security, window: Window): number {
  if (firstReturnRow(market, security) > window.firstRow) return NaN;
  return returnsIn(market, security, window).reduce((growth, value) => growth * (1 + value), 1) - 1;
}
