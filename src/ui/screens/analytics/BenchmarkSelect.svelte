<script lang="ts">
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Combobox from '../../kit/controls/Combobox.svelte';
  import { route, setQuery } from '../../kit/routing/router.svelte';

  let { indexId }: { indexId: string } = $props();

  const offer = resource(() => engine.benchmarkChoices(indexId), { watch: ['dataSets', 'indices'] });
</script>

{#if offer.value}
  {@const { choices, usual } = offer.value}
  <Combobox
    label="Benchmark"
    inline
    options={choices}
    value={route.query.get('benchmark') ?? usual}
    onchange={(key) => setQuery({ benchmark: key === usual ? undefined : key })}
  />
{/if}
