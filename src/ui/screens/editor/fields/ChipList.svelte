<script lang="ts">
  import Chip from '../../../kit/controls/Chip.svelte';
  import Combobox from '../../../kit/controls/Combobox.svelte';
  import type { FieldProps, Option } from '../../../kit/controls/field';
  import { plural } from '../../../kit/format/number';

  const SHOWN = 14;

  interface Props extends FieldProps {
    values: string[] | undefined;
    options: readonly Option[];
    onchange: (values: string[]) => void;
  }

  let { values, options, onchange, ...field }: Props = $props();

  const chosen = $derived(values ?? []);
  const labels = $derived(new Map(options.map((option) => [option.value, option.label])));
  let showAll = $state(false);
</script>

<div class="stack tight">
  <Combobox
    {...field}
    clearOnPick
    placeholder="Type to add"
    options={options.filter(({ value }) => !chosen.includes(value))}
    onchange={(value) => onchange([...chosen, value])}
  />
  {#if chosen.length > 0}
    <div class="row tight">
      {#each showAll ? chosen : chosen.slice(-SHOWN) as value, position (position)}
        <Chip
          label={labels.get(value) ?? value}
          onremove={() => onchange(chosen.filter((other) => other !== value))}
        />
      {/each}
      {#if chosen.length > SHOWN && !showAll}
        <button class="link small" onclick={() => (showAll = true)}>
          Show {plural(chosen.length - SHOWN, 'other')}
        </button>
      {/if}
    </div>
  {/if}
</div>

<style>
  .stack {
    flex: 1 1 14rem;
  }
</style>
