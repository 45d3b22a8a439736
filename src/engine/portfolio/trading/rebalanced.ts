import { InputError } from '../../InputError';
import type { Account, Portfolio } from '../account/portfolio';
import { accountFiguresOf, valuationOf } from '../accountFiguresOf';
import { pendingUpdates } from '../holdingUpdates';
import { pricedPortfolioOf } from '../pricedPortfolioOf';
import type { Target } from '../target/target';
import { planOf } from './tradeListOf';

/** The portfolio with its proposed trades done and recorded. */
export function rebalanced(stored: Portfolio, target: Target): Portfolio {
  const pricedPortfolio = pricedPortfolioOf(stored, target);
  const { portfolio, day } = pricedPortfolio;
  if (target.market && pendingUpdates(portfolio, target.market).length > 0) {
    throw new InputError('Corporate actions have changed the holdings. Update or ignore them first.');
  }
  const { trades, deposit, after, refusal } = planOf(pricedPortfolio);
  if (refusal) throw new InputError(target.fault ?? refusal);
  const driftOf = (account: Account): number =>
    accountFiguresOf(valuationOf(account, pricedPortfolio), pricedPortfolio).drift ?? 0;
  const before = { holdings: stored.holdings, cash: stored.cash, asOf: stored.asOf };
  return {
    ...stored,
    ...after,
    asOf: day,
    rules: { ...stored.rules, deposit: '0' },
    history: [
      ...stored.history,
      { day, deposit, trades, driftBefore: driftOf(portfolio), driftAfter: driftOf(after), before },
    ],
  };
}
