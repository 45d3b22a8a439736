import { firstReturnRow } from '../../data/market/dailyReturns';
import { overWindow } from './measureReader';
import { returnsIn } from './returnsIn';

/** The return over the whole window; NaN for a security listed for less. */
export const readMomentum = overWindow((market, window, { returns, skip }) => (security) => {
  if (firstReturnRow(market, security) > window.firstRow || (skip && security.firstClose > window.start))
    return NaN;
  return returnsIn(market, security, window, returns).reduce((growth, value) => growth * (1 + value), 1) - 1;
});
