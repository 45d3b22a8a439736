<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { factName } from '../../../../engine/data/dataset/factName';
  import type { FactRow } from '../../../../engine/data/market/marketData';
  import { byFactOrder, factLabel } from '../../../../engine/rules/words';
  import { capitalised } from '../../../../engine/text/capitalised';
  import type { DataSet } from '../../../../store/records';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import Dialog from '../../../kit/controls/Dialog.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { formatDay } from '../../../kit/format/date';
  import FactSources from '../../common/FactSources.svelte';
  import EditableGrid from './EditableGrid.svelte';
  import FormDialog from '../FormDialog.svelte';
  import TickerField from '../TickerField.svelte';
  import { undoable } from '../undoable';

  let { dataSet }: { dataSet: DataSet } = $props();

  const OVER_A_YEAR = 'In dollars, over the last four quarters.';
  const DEFINITIONS: Readonly<Record<string, string>> = {
    free_float: 'The part of the shares that insiders do not hold, from 0 to 1.',
    revenue: OVER_A_YEAR,
    net_income: OVER_A_YEAR,
    operating_cash_flow: OVER_A_YEAR,
    debt: 'Borrowings in dollars, short-term and long-term.',
  };

  let draft = $state<{ symbol: string; day?: number; label: string; text: string }>();
  let traced = $state.raw<FactRow>();

  const rows = resource(() => engine.factRows(dataSet.id), { watch: ['dataSets'] });
  /** Each fact's name, and whether it is a number. */
  const facts = $derived.by(() => {
    const numeric: Record<string, boolean> = Object.create(null);
    for (const { values } of rows.value ?? [])
      for (const name in values) numeric[name] ??= typeof values[name] === 'number';
    return Object.entries(numeric).sort(([a], [b]) => byFactOrder(a, b));
  });

  const hasOrigins = $derived(rows.value?.some(({ origins }) => origins));

  /** The row's forms, with the period that most of its figures are of. */
  function sourceOf({ values, origins = {} }: FactRow): string | undefined {
    const all = Object.values(origins);
    if (all.length === 0) return undefined;
    const filed = all.filter(({ source }) => source !== 'submissions');
    const periods = filed.map(({ period }) => period).sort((a, b) => a - b);
    const forms = [...new Set(all.map(({ form }) => form))].join(', ');
    const period = periods.length > 0 && formatDay(periods[(periods.length - 1) >> 1]);
    const hasOwn = Object.keys(values).some((name) => !Object.hasOwn(origins, name));
    return [forms, period, hasOwn && 'with your own'].filter(Boolean).join(' · ');
  }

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

{#snippet sourceCell(row: FactRow)}
  {#if row.origins}<button type="button" class="link" onclick={() => (traced = row)}>
      {sourceOf(row)}
    </button>{/if}
{/snippet}

<EditableGrid
  title="Facts"
  subtitle={hasOrigins
    ? 'What was known from each date on. Type over a filed figure to correct it, and clear the cell to have it back.'
    : 'What was known from each date on. A blank changes nothing. Any column can be screened, ranked or weighted on.'}
  {rows}
  columns={[
    { key: 'row symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'row day', label: 'Known from', day: true, value: ({ day }) => day },
    ...(hasOrigins
      ? [{ key: 'row source', label: 'Form and period', value: sourceOf, cell: sourceCell }]
      : []),
    ...facts.map(([name, numeric]) => ({
      key: name,
      label: capitalised(factLabel(name)),
      definition: hasOrigins && Object.hasOwn(DEFINITIONS, name) ? DEFINITIONS[name] : undefined,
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

{#if traced}
  {@const { symbol, day, values, origins } = traced}
  <Dialog title="{symbol}: known from {formatDay(day)}" wide onclose={() => (traced = undefined)}>
    <FactSources
      facts={Object.entries(values).map(([name, value]) => ({ name, value, day, origin: origins?.[name] }))}
    />
  </Dialog>
{/if}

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
