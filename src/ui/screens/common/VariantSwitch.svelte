<script lang="ts">
  import type { IndexSummary } from '../../../../workers/indices/indexSummary';
  import type { Variant } from '../../../engine/rules/ruleBook';
  import { GLOSSARY } from '../../kit/controls/glossary';
  import Segmented from '../../kit/controls/Segmented.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { setQuery } from '../../kit/routing/router.svelte';

  let { summary }: { summary: Pick<IndexSummary, 'variant' | 'variants'> } = $props();

  const LABELS: Readonly<Record<Variant, string>> = { pr: 'Price', gtr: 'Total', ntr: 'After withholding' };

  const options = $derived(
    summary.variants.map((value) => ({ value, label: LABELS[value], detail: GLOSSARY[value] })),
  );
</script>

<div>
  {#if options.length > 1}
    <Segmented
      label="Kind of return"
      value={summary.variant}
      {options}
      onchange={(variant) => setQuery({ variant })}
    />
    <Term label="kinds of return" definition={options.map(({ detail }) => detail).join('\n')} />
  {:else}
    <span class="small muted">
      <Term
        definition="Some closes in this data already include dividends that are not listed, so price return cannot be known."
      >
        Total return only
      </Term>
    </span>
  {/if}
</div>

<style>
  div {
    display: flex;
    align-items: center;
  }
</style>
