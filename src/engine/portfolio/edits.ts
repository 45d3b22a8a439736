import type { Day } from '../calendar/day';
import { InputError } from '../InputError';
import type { Account, Holding, Portfolio } from './account/portfolio';

/** The portfolio with other holdings. Undoing an earlier rebalance would now lose them, so that is ruled out. */
export function withAccount(portfolio: Portfolio, { holdings, cash }: Account, asOf: Day): Portfolio {
  const history = portfolio.history.map((entry) => ({ ...entry }));
  for (const entry of history) delete entry.before;
  return { ...portfolio, holdings, cash, asOf, history };
}

/** The portfolio as it was before its latest rebalance, with that rebalance's deposit still to be made. */
export function withoutLastRebalance(portfolio: Portfolio): Portfolio {
  const last = portfolio.history.at(-1);
  if (!last?.before)
    throw new InputError('The holdings have changed since the last rebalance, so it cannot be undone.');
  return {
    ...portfolio,
    ...last.before,
    rules: last.washedBy ? portfolio.rules : { ...portfolio.rules, deposit: last.deposit },
    history: portfolio.history.slice(0, -1),
  };
}

/** What was held before each rebalance of the holdings' own day, oldest first. */
export function earlierHoldings({ history, asOf }: Portfolio): Holding[][] {
  return history.flatMap(({ day, pricedOn = day, before }) =>
    pricedOn === asOf && before ? [before.holdings] : [],
  );
}

/** The account as typed again. Names and classes are kept, and a price that was not changed does not become newer. */
export function retyped(before: Account, typed: Account): Account {
  const known = new Map(before.holdings.map((holding) => [holding.symbol, holding]));
  const holdings = typed.holdings.map((holding) => {
    const { name, assetClass, price, pricedOn, undated } = known.get(holding.symbol) ?? {};
    const samePrice = Math.abs(Number(price) / Number(holding.price) - 1) < 1e-7;
    return {
      ...holding,
      name,
      assetClass,
      ...(samePrice && {
        price,
        undated,
        pricedOn: pricedOn && Math.min(pricedOn, holding.pricedOn ?? pricedOn),
      }),
    };
  });
  return { ...typed, holdings };
}
