import { deviation } from '../../stats/moments';
import { overWindow } from './measureReader';
import { returnsIn } from './returnsIn';

const TRADING_DAYS_A_YEAR = 252;

/** The annualised sample deviation of daily returns. */
export const readVolatility = overWindow((market, window, measure) => (security) => {
  const returns = returnsIn(market, security, window, measure.returns);
  return returns.length < 2 ? NaN : deviation(returns) * Math.sqrt(TRADING_DAYS_A_YEAR);
});
