import { isDeferred } from '../../../../engine/portfolio/account/accountType';
import type { Portfolio, Trade, TradeRules } from '../../../../engine/portfolio/account/portfolio';
import { editing } from '../../../app/edits';
import { engine } from '../../../app/engine';
import { commit } from '../../../app/library.svelte';
import { offerUndo } from '../../../app/undo';
import { toastError } from '../../../kit/controls/toast.svelte';
import { accountsOf } from './accountsOf';
import { savePortfolio } from '../savePortfolio';
import { InputError } from '../../../../engine/InputError';

/** Saves a change to several portfolios together. With a `message`, says so and offers to undo it. */
export async function changeAccounts(
  accounts: readonly Portfolio[],
  change: (account: Portfolio) => Portfolio,
  message?: string,
): Promise<void> {
  try {
    if (accounts.length === 1) return await savePortfolio(accounts[0], change(accounts[0]), message);
    const done = await commit(accounts.map((account) => editing('portfolios', account, change(account))));
    if (message) offerUndo(message, done);
  } catch (error) {
    toastError(error);
  }
}

/** The gains budget and the tax rates are the client's, so they change in all of a household's accounts. */
export function changeRules(
  portfolio: Portfolio,
  change: Partial<TradeRules>,
  message?: string,
): Promise<void> {
  const shared = 'gainsBudget' in change || 'taxRates' in change;
  const accounts = accountsOf(portfolio).filter(
    (one) => one.id === portfolio.id || (shared && !isDeferred(one)),
  );
  return changeAccounts(
    accounts,
    (account) => ({ ...account, rules: { ...account.rules, ...change } }),
    message,
  );
}

const textOf = (trades: readonly Trade[]): string =>
  trades
    .map(({ symbol, amount }) => `${symbol} ${amount}`)
    .sort()
    .join();

/** Applies the lists of the portfolio's whole household, if they are still the trades that were `shown`. */
export async function applyLists(portfolio: Portfolio, shown: readonly Trade[]): Promise<void> {
  const before = accountsOf(portfolio);
  try {
    const after = new Map((await engine.rebalancedPortfolios(portfolio.id)).map((one) => [one.id, one]));
    const made = before
      .flatMap(({ id, history }) => after.get(id)?.history.slice(history.length) ?? [])
      .flatMap(({ trades }) => trades);
    if (textOf(made) !== textOf(shown))
      throw new InputError('The list has just changed. Look it over, and apply it again.');
    const changed = before.filter(({ id }) => after.has(id));
    await changeAccounts(
      changed,
      (one) => after.get(one.id) ?? one,
      changed.length > 1 ? `Rebalance applied to ${changed.length} accounts` : 'Rebalance applied',
    );
  } catch (error) {
    toastError(error);
  }
}
