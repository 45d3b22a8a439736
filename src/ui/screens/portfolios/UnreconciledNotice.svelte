<script lang="ts">
  import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { savePortfolio } from './savePortfolio';

  let { portfolio }: { portfolio: Portfolio } = $props();

  function confirm(): void {
    savePortfolio(portfolio, { unreconciled: undefined }, 'Holdings confirmed').catch(toastError);
  }
</script>

{#if portfolio.unreconciled}
  <Notice tone="warning" title="The broker’s file did not add up">
    {portfolio.unreconciled}. Compare the holdings with the statement: the proposal carries a warning until
    you have.
    {#snippet actions()}<Button small onclick={confirm}>The holdings are right</Button>{/snippet}
  </Notice>
{/if}
