import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
import { membersOf } from '../../../../engine/portfolio/household/members';
import { library } from '../../../app/library.svelte';

export function accountsOf(portfolio: Portfolio): Portfolio[] {
  return membersOf(portfolio, library.portfolios);
}

/** A list that tracks may take seconds. */
export function anyTracks(accounts: readonly Portfolio[]): boolean {
  return accounts.some(
    ({ rules }) => rules.aim === 'tracking' || (!rules.aim && rules.maxNames !== undefined),
  );
}
