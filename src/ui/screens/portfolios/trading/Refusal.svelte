<script lang="ts">
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import type { Proposal } from '../../../../engine/portfolio/proposal';
  import Button from '../../../kit/controls/Button.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import { spellDates } from '../../../kit/format/date';
  import { href } from '../../../kit/routing/href';
  import { changeRules } from './changeAccounts';

  interface Props {
    portfolio: Portfolio;
    proposal: Proposal;
    title?: string;
  }

  let { portfolio, proposal, title = 'There is no trade list' }: Props = $props();

  const { refusal = '', remedies = [], positions } = $derived(proposal);
</script>

<Notice tone="error" {title}>
  {spellDates(refusal)}
  {#if positions.some(({ price }) => price === undefined)}
    Type the missing prices under <a href={href(['portfolios', portfolio.id, 'holdings'])}>Holdings</a>.
  {/if}
  {#if remedies.length > 0}
    <div class="row tight">
      {#each remedies as { label, change } (label)}
        <Button small onclick={() => changeRules(portfolio, change, 'Rule changed')}>With {label}</Button>
      {/each}
    </div>
  {/if}
</Notice>

<style>
  div {
    margin-top: var(--space-2);
  }
</style>
