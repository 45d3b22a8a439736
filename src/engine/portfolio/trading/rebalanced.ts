import { InputError } from '../../InputError';
import type { Account, Portfolio, Rebalance } from '../account/portfolio';
import { accountFiguresOf, valuationOf } from '../accountFiguresOf';
import { pendingUpdates } from '../holdingUpdates';
import { pricedPortfolioOf } from '../pricedPortfolioOf';
import { spellingOf, type Target } from '../target/target';
import { rememberedPlan } from './rememberedPlan';
import { tradeRequestOf } from './tradeRequestOf';

function recorded(stored: Portfolio, after: Account & Pick<Portfolio, 'asOf'>, entry: Rebalance): Portfolio {
  const before = { holdings: stored.holdings, cash: stored.cash, asOf: stored.asOf };
  const prices = after.asOf === entry.day ? {} : { pricedOn: after.asOf };
  return { ...stored, ...after, history: [...stored.history, { ...entry, ...prices, before }] };
}

/** The portfolio with its proposed trades done and recorded, then any of the client's others whose lots took on a loss. */
export function rebalancedAccounts(stored: Portfolio, target: Target): Portfolio[] {
  const priced = pricedPortfolioOf(stored, target);
  const { portfolio, market } = priced;
  if (target.fault) throw new InputError(target.fault);
  if (market && pendingUpdates(portfolio, market).length > 0) {
    throw new InputError(
      `Corporate actions have changed the holdings of ${stored.name}. Update or ignore them first.`,
    );
  }
  const request = tradeRequestOf(priced);
  const { day, rules } = request;
  const { trades, account, tax } = rememberedPlan(request, market);
  const [driftBefore, driftAfter] = [portfolio, account].map(
    (one) => accountFiguresOf(valuationOf(one, priced), priced).drift ?? 0,
  );
  const entry = {
    day,
    deposit: rules.deposit,
    trades,
    driftBefore,
    driftAfter,
    ...(rules.harvest && { harvest: true }),
  };
  const own = recorded(
    { ...stored, rules: { ...stored.rules, deposit: '0' } },
    { ...account, asOf: priced.day },
    entry,
  );

  const spell = spellingOf(target);
  const washed = tax.elsewhere.filter(
    (holding, i) => JSON.stringify(holding) !== JSON.stringify(request.tax?.elsewhere[i]),
  );
  const others = (target.related ?? []).flatMap((other) => {
    const lots = new Map(
      washed.filter(({ accountId }) => accountId === other.id).map((one) => [one.symbol, [...one.lots]]),
    );
    if (lots.size === 0) return [];
    const holdings = other.holdings.map((holding) => ({
      ...holding,
      lots: lots.get(spell(holding.symbol)) ?? holding.lots,
    }));
    const note = { day, deposit: '0', trades: [], driftBefore: 0, driftAfter: 0, washedBy: stored.name };
    return recorded(other, { holdings, cash: other.cash, asOf: other.asOf }, note);
  });
  return [own, ...others];
}

export function rebalanced(stored: Portfolio, target: Target): Portfolio {
  return rebalancedAccounts(stored, target)[0];
}
