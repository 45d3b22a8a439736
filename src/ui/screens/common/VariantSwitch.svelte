<script lang="ts">
  import type { IndexSummary } from '../../../../workers/indices/indexSummary';
  import type { Variant } from '../../../engine/rules/ruleBook';
  import { GLOSSARY } from '../../kit/controls/glossary';
  import Segmented from '../../kit/controls/Segmented.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { setQuery } from '../../kit/routing/router.svelte';
  import { VARIANT_LABELS } from './labels';

  let { summary }: { summary: Pick<IndexSummary, 'variant' | 'variants'> } = $props();

  const options = $derived(
    (Object.keys(VARIANT_LABELS) as Variant[]).map((value) => ({
      value,
      label: value.toUpperCase(),
      detail: GLOSSARY[value],
      disabled: !summary.variants.includes(value),
    })),
  );
</script>

<div>
  <Segmented
    label="Kind of return"
    value={summary.variant}
    {options}
    onchange={(variant) => setQuery({ variant })}
  />
  <Term
    label="PR, GTR and NTR"
    definition={options.map(({ label, detail }) => `${label} · ${detail}`).join('\n')}
  />
</div>

<style>
  div {
    display: flex;
    align-items: center;
  }
</style>
