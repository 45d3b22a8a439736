<script lang="ts">
  import type { HoldingUpdate } from '../../../engine/portfolio/proposal';
  import { engine } from '../../app/engine';
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { formatDay } from '../../kit/format/date';
  import { plural } from '../../kit/format/number';
  import { editPortfolio } from './editPortfolio';

  let { portfolioId, updates }: { portfolioId: string; updates: readonly HoldingUpdate[] } = $props();

  function ignore(key: string): Promise<boolean> {
    return editPortfolio(
      portfolioId,
      (portfolio) => ({ ...portfolio, settledActions: [...portfolio.settledActions, key] }),
      'Corporate action ignored',
    );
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
      <Button
        small
        onclick={() =>
          editPortfolio(portfolioId, () => engine.updatedPortfolio(portfolioId), 'Holdings updated')}
      >
        Update the holdings
      </Button>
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
