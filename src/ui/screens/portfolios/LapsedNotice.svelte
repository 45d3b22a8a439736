<script lang="ts">
  import { briefName } from '../../../engine/portfolio/account/bondWords';
  import { hasLapsed, proceedsOf, withoutLapsed } from '../../../engine/portfolio/account/lapsed';
  import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
  import { withAccount } from '../../../engine/portfolio/edits';
  import { shortList } from '../../../engine/text/lists';
  import { localDay } from '../../app/clock';
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { formatAmount } from './money';
  import { savePortfolio } from './savePortfolio';

  let { portfolio }: { portfolio: Portfolio } = $props();

  const lapsed = $derived(portfolio.holdings.filter((holding) => hasLapsed(holding, localDay())));
  const outcomes = $derived(
    lapsed.map((holding) =>
      holding.kind === 'option'
        ? `nothing for ${briefName(holding)}`
        : `${formatAmount(proceedsOf(holding).toFixed(2))} for ${briefName(holding)}`,
    ),
  );

  function settle(): void {
    const settled = withAccount(portfolio, withoutLapsed(portfolio, localDay()), portfolio.asOf);
    savePortfolio(portfolio, settled, 'Holdings updated').catch(toastError);
  }
</script>

{#if lapsed.length > 0}
  <Notice tone="warning" title="Matured or expired, and still among the holdings">
    The account would get {shortList(outcomes, 3)}. If it paid another amount or was exercised, use Edit
    holdings.
    {#snippet actions()}<Button small onclick={settle}>
        {lapsed.every(({ kind }) => kind === 'option') ? 'Remove' : 'Replace with cash'}
      </Button>{/snippet}
  </Notice>
{/if}
