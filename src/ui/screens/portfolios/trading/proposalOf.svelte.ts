import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
import type { Proposal } from '../../../../engine/portfolio/proposal';
import { job, type Job } from './job.svelte';
import { accountsOf, takesLong } from './accountsOf';
import { changeRules } from './changeAccounts';

export function proposalOf(portfolio: () => Portfolio): Job<Proposal> {
  return job({
    inputs: () => accountsOf(portfolio()),
    long: () => takesLong(accountsOf(portfolio())),
    instead: { label: 'Aim at the least drift', take: () => changeRules(portfolio(), { aim: 'drift' }) },
    run: (worker, onProgress) => worker.proposalInSteps(portfolio().id, onProgress),
  });
}
