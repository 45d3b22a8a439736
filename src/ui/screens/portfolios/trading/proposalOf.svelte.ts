import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
import { membersOf } from '../../../../engine/portfolio/household/members';
import type { Proposal } from '../../../../engine/portfolio/proposal';
import { library } from '../../../app/library.svelte';
import { job, type Job } from './job.svelte';

export function accountsOf(portfolio: Portfolio): Portfolio[] {
  return membersOf(portfolio, library.portfolios);
}

/** A list that tracks may take seconds. */
export function anyTracks(accounts: readonly Portfolio[]): boolean {
  return accounts.some(
    ({ rules }) => rules.aim === 'tracking' || (!rules.aim && rules.maxNames !== undefined),
  );
}

export function proposalOf(portfolio: () => Portfolio): Job<Proposal> {
  return job({
    inputs: () => accountsOf(portfolio()),
    long: () => anyTracks(accountsOf(portfolio())),
    run: (worker, onProgress) => worker.proposalInSteps(portfolio().id, onProgress),
  });
}
