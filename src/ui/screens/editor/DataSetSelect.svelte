<script lang="ts">
  import { library } from '../../app/library.svelte';
  import Select from '../../kit/controls/Select.svelte';

  let { value = $bindable(), onchange }: { value: string; onchange?: (dataSetId: string) => void } = $props();

  const options = $derived(
    library.dataSets.map(({ id, name, coverage }) => ({
      value: id,
      label: coverage ? name : `${name} (no prices yet)`,
    })),
  );
</script>

<Select label="Data set" {options} bind:value {onchange} />
