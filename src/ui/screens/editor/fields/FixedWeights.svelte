<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { InputError } from '../../../../engine/InputError';
  import Button from '../../../kit/controls/Button.svelte';
  import type { Column } from '../../../kit/controls/column';
  import Combobox from '../../../kit/controls/Combobox.svelte';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { parseFigure } from '../../../kit/format/parseFigure';
  import { formatPercent } from '../../../kit/format/number';
  import { symbolOptions } from '../choices';
  import { getEditing } from '../editing';

  type Row = { symbol: string; weight: number };

  let { weights = $bindable(), warning }: { weights: Row[]; warning?: string } = $props();

  const editing = getEditing();
  const names = $derived(new Map(editing.vocabulary?.securities.map(({ symbol, name }) => [symbol, name])));

  function setWeight(row: Row, text: string): void {
    const weight = parseFigure(text, -2) ?? 0;
    if (weight <= 0) throw new InputError('Enter a weight above 0, in percent.');
    weights = weights.map((other) => (other.symbol === row.symbol ? { ...other, weight } : other));
  }

  /** A weight counts only if its ticker is in the universe, so a list of tickers follows. */
  function setMember(symbol: string, isMember: boolean): void {
    weights = [
      ...weights.filter((other) => other.symbol !== symbol),
      ...(isMember ? [{ symbol, weight: 0.01 }] : []),
    ];
    const { universe } = editing.draft.book;
    if (universe.kind === 'list')
      universe.symbols = [
        ...universe.symbols.filter((other) => other !== symbol),
        ...(isMember ? [symbol] : []),
      ];
  }

  const columns: Column<Row>[] = [
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'name', label: 'Name', value: ({ symbol }) => names.get(symbol) ?? 'Not in the data' },
    {
      key: 'weight',
      label: 'Weight (%)',
      numeric: true,
      definition: 'Weights are scaled to sum to 100% among the members that have prices.',
      value: ({ weight }) => Number((weight * 100).toPrecision(12)),
      format: ({ weight }) => formatPercent(weight),
      edit: { onchange: setWeight },
    },
    { key: 'remove', label: 'Remove', numeric: true, value: () => '', cell: remove },
  ];
</script>

{#snippet remove({ symbol }: Row)}
  <Button
    variant="ghost"
    small
    icon={X}
    label="Remove the weight of {symbol}"
    onclick={() => setMember(symbol, false)}
  />
{/snippet}

<DataTable name="Fixed weights" rows={weights} {columns} rowKey={({ symbol }) => symbol} />
<Combobox
  label="Add a fixed weight"
  {warning}
  clearOnPick
  options={symbolOptions(editing.vocabulary).filter(
    ({ value }) => !weights.some(({ symbol }) => symbol === value),
  )}
  onchange={(symbol) => setMember(symbol, true)}
/>
