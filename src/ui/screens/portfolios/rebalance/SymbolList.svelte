<script lang="ts">
  import Chip from '../../../kit/controls/Chip.svelte';
  import Combobox from '../../../kit/controls/Combobox.svelte';

  interface Props {
    label: string;
    symbols: readonly string[];
    choices: readonly { symbol: string; name: string }[];
    onchange: (symbols: string[]) => void;
  }

  let { label, symbols, choices, onchange }: Props = $props();

  const options = $derived(
    choices
      .filter(({ symbol }) => !symbols.includes(symbol))
      .map(({ symbol, name }) => ({ value: symbol, label: symbol, detail: name })),
  );
</script>

<div class="stack tight">
  <Combobox
    {label}
    {options}
    placeholder="Add a security"
    clearOnPick
    onchange={(symbol) => onchange([...symbols, symbol])}
  />
  {#if symbols.length > 0}
    <div class="row tight">
      {#each symbols as symbol (symbol)}
        <Chip label={symbol} onremove={() => onchange(symbols.filter((other) => other !== symbol))} />
      {/each}
    </div>
  {/if}
</div>
