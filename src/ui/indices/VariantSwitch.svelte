<script lang="ts">
  import type { IndexSummary } from '../../../workers/views/indexSummary';
  import type { Variant } from '../../engine/rulebook/ruleBook';
  import { GLOSSARY } from '../controls/glossary';
  import Segmented from '../controls/Segmented.svelte';
  import Term from '../controls/Term.svelte';
  import { setQuery } from '../shell/router.svelte';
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
