<script lang="ts">
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Combobox from '../../kit/controls/Combobox.svelte';

  let { dataSetId, value = $bindable() }: { dataSetId: string; value: string } = $props();

  const rows = resource(() => engine.securityRows(dataSetId), { watch: [] });
  const options = $derived(
    rows.value?.map(({ symbol, name }) => ({ value: symbol, label: symbol, detail: name })) ?? [],
  );
</script>

<Combobox label="Ticker" {options} error={rows.error?.message} bind:value />
