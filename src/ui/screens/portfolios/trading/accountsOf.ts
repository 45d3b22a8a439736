import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
import { membersOf } from '../../../../engine/portfolio/household/members';
import { library } from '../../../app/library.svelte';

export function accountsOf(portfolio: Portfolio): Portfolio[] {
  return membersOf(portfolio, library.portfolios);
}

/** A list that tracks, or whose names must fit a budget, may take seconds. */
export function takesLong(accounts: readonly Portfolio[]): boolean {
  return accounts.some(
    ({ rules }) =>
      rules.aim === 'tracking' ||
      (rules.maxNames !== undefined && (!rules.aim || rules.gainsBudget !== undefined)),
  );
}
