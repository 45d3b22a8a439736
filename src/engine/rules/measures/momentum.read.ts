import { firstReturnRow } from '../../data/market/dailyReturns';
import { overWindow } from './measureReader';
import { returnsIn } from './returnsIn';

/** The total return over the whole window; NaN for a security listed for less. */
export const readMomentum = overWindow((market, window) => (security) => {
  if (firstReturnRow(market, security) > window.firstRow) return NaN;
  return returnsIn(market, security, window).reduce((growth, value) => growth * (1 + value), 1) - 1;
});
