<script lang="ts">
  import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
  import type { HoldingUpdate } from '../../../engine/portfolio/proposal';
  import { engine } from '../../app/engine';
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { formatDay } from '../../kit/format/date';
  import { plural } from '../../kit/format/number';
  import { savePortfolio } from './savePortfolio';

  let { portfolio, updates }: { portfolio: Portfolio; updates: readonly HoldingUpdate[] } = $props();

  function ignore(key: string): void {
    const settledActions = [...portfolio.settledActions, key];
    savePortfolio(portfolio, { settledActions }, 'Corporate action ignored').catch(toastError);
  }

  async function update(from: Portfolio): Promise<void> {
    await savePortfolio(from, await engine.updatedPortfolio(from.id), 'Holdings updated');
  }
</script>

{#if updates.length > 0}
  <Notice tone="warning" title="{plural(updates.length, 'corporate action')} since the holdings were entered">
    <p>The figures and trades are not right until each is taken in or ignored.</p>
    <ul>
      {#each updates as { key, day, description } (key)}
        <li>
          {formatDay(day)}: {description}
          <button type="button" class="link" aria-label="Ignore: {description}" onclick={() => ignore(key)}>
            Ignore
          </button>
        </li>
      {/each}
    </ul>
    {#snippet actions()}
      <Button small onclick={() => update(portfolio).catch(toastError)}>Update the holdings</Button>
    {/snippet}
  </Notice>
{/if}

<style>
  ul {
    max-height: 10rem;
    margin: var(--space-1) 0 0;
    padding-left: var(--space-4);
    overflow: auto;
  }
  .link {
    min-height: 1.5rem;
    text-decoration: underline;
  }
</style>
