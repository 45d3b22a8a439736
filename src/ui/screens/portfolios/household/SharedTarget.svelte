<script lang="ts">
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import { sharesTargetWith } from '../../../../engine/portfolio/household/members';
  import type { Proposal } from '../../../../engine/portfolio/proposal';
  import { listText } from '../../../../engine/text/lists';
  import Select from '../../../kit/controls/Select.svelte';
  import { changeAccounts } from '../trading/changeAccounts';

  let { lists }: { lists: readonly { portfolio: Portfolio; proposal: Proposal }[] } = $props();

  const OWN = '';

  const accounts = $derived(lists.map(({ portfolio }) => portfolio));
  const lead = $derived(
    accounts.find((one) => accounts.some((other) => other !== one && sharesTargetWith(one, other))),
  );
  const apart = $derived(
    accounts.filter((one) => lead && !sharesTargetWith(lead, one)).map(({ name }) => name),
  );
  const targetOf = ({ dataSetId, target }: Portfolio): string => JSON.stringify([dataSetId, target]);
  const options = $derived([
    { value: OWN, label: 'Each account its own' },
    ...lists
      .filter(
        ({ portfolio }, at) =>
          portfolio.target.length > 0 && accounts.map(targetOf).indexOf(targetOf(portfolio)) === at,
      )
      .map(({ portfolio, proposal }) => ({
        value: targetOf(portfolio),
        label: `Together: ${proposal.targetName}`,
      })),
  ]);

  function follow(picked: string): Promise<void> {
    const source = accounts.find((one) => targetOf(one) === picked);
    if (!source) return changeAccounts(accounts, (one) => ({ ...one, sharesTarget: undefined }));
    const { target, dataSetId } = source;
    return changeAccounts(
      accounts,
      (one) => ({ ...one, target, dataSetId, sharesTarget: true }),
      'The accounts follow one target',
    );
  }
</script>

<Select
  label="Target"
  hint={apart.length > 0
    ? `${listText(apart)} follows its own.`
    : 'Together, the accounts add up to the target, and the trades that cost no tax are made first.'}
  {options}
  value={lead && apart.length === 0 ? targetOf(lead) : OWN}
  onchange={follow}
/>
