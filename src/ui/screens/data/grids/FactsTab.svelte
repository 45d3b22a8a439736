<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { factName } from '../../../../engine/data/dataset/factName';
  import type { FactRow } from '../../../../engine/data/market/marketData';
  import { factLabel } from '../../../../engine/rules/words';
  import { capitalised } from '../../../../engine/text/capitalised';
  import type { DataSet } from '../../../../store/records';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { formatDay } from '../../../kit/format/date';
  import EditableGrid from './EditableGrid.svelte';
  import FormDialog from '../FormDialog.svelte';
  import TickerField from '../TickerField.svelte';
  import { undoable } from '../undoable';

  let { dataSet }: { dataSet: DataSet } = $props();

  let draft = $state<{ symbol: string; day?: number; label: string; text: string }>();

  const rows = resource(() => engine.factRows(dataSet.id), { watch: ['dataSets'] });
  /** Each fact's name, and whether it is a number. */
  const facts = $derived.by(() => {
    const numeric: Record<string, boolean> = Object.create(null);
    for (const { values } of rows.value ?? [])
      for (const name in values) numeric[name] ??= typeof values[name] === 'number';
    return Object.entries(numeric);
  });

  function cellOf({ values }: FactRow, name: string): string | number | undefined {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    return typeof value === 'boolean' ? (value ? 'yes' : 'no') : value;
  }

  async function add(): Promise<void> {
    if (draft?.day === undefined) return;
    const { symbol, day, label, text } = draft;
    const name =
      facts.find(([known]) => factName(factLabel(known)) === factName(label))?.[0] ?? factName(label);
    await undoable(
      `Added a fact for ${symbol}.`,
      engine.editFactCells(dataSet.id, [{ symbol, day, name, text }]),
    );
  }
</script>

<EditableGrid
  title="Facts"
  subtitle="What was known from each date on. A blank changes nothing. Any column can be screened, ranked or weighted on."
  {rows}
  columns={[
    { key: 'row symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'row day', label: 'Known from', day: true, value: ({ day }) => day },
    ...facts.map(([name, numeric]) => ({
      key: name,
      label: capitalised(factLabel(name)),
      numeric,
      value: (row: FactRow) => cellOf(row, name),
      editable: true,
    })),
  ]}
  nameOf={({ symbol, day }) => `the facts of ${symbol} from ${formatDay(day)}`}
  onedit={(cells) =>
    engine.editFactCells(
      dataSet.id,
      cells.map(({ row: { symbol, day }, key, text }) => ({ symbol, day, name: key, text })),
    )}
  ondelete={({ symbol, day, values }) =>
    engine.editFactCells(
      dataSet.id,
      Object.keys(values).map((name) => ({ symbol, day, name, text: '' })),
    )}
  empty="No facts yet. Add one, or import a screener's list or a table with a date and a ticker on each row."
>
  {#snippet toolbar()}
    <Button
      small
      icon={Plus}
      onclick={() => (draft = { symbol: '', day: dataSet.coverage?.lastDay, label: '', text: '' })}
    >
      Add a fact
    </Button>
  {/snippet}
</EditableGrid>

{#if draft}
  <FormDialog
    title="Add a fact"
    action="Add"
    ready={draft.symbol !== '' &&
      draft.day !== undefined &&
      factName(draft.label) !== '' &&
      draft.text.trim() !== ''}
    onsubmit={add}
    onclose={() => (draft = undefined)}
  >
    <TickerField dataSetId={dataSet.id} bind:value={draft.symbol} />
    <DateField label="Known from" bind:value={draft.day} />
    <TextField
      label="Fact"
      hint="Such as shares outstanding, free float, or a name of your own for a new column."
      bind:value={draft.label}
    />
    <TextField
      label="Value"
      hint="A number such as 1.2B or 85%, yes or no, or words."
      bind:value={draft.text}
    />
  </FormDialog>
{/if}
