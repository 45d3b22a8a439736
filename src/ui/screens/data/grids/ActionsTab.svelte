<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { isoDate, type Day } from '../../../../engine/calendar/day';
  import {
    ACTION_TYPES,
    TREATMENTS,
    type ActionType,
    type CorporateAction,
  } from '../../../../engine/data/market/corporateAction';
  import { capitalised } from '../../../../engine/text/capitalised';
  import type { Change } from '../../../../store/library';
  import type { DataSet } from '../../../../store/records';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { route } from '../../../kit/routing/router.svelte';
  import { TERM_LABELS, termsOf, type Term } from './actionFields';
  import EditableGrid from './EditableGrid.svelte';
  import FormDialog from '../FormDialog.svelte';
  import type { PastedCell } from '../pastedCells';
  import TickerField from '../TickerField.svelte';
  import { undoable } from '../undoable';

  let { dataSet }: { dataSet: DataSet } = $props();

  const BASIS_COLUMN = {
    key: 'amountBasis',
    label: 'Amount is',
    value: ({ amountBasis }: CorporateAction) => amountBasis && 'Restated for later splits',
  };

  const GAIN_COLUMN = {
    key: 'capitalGain',
    label: 'Of which capital gain',
    definition:
      "The part of a fund's payment that is a capital gain. It counts in total return, and not in yield.",
    numeric: true,
    value: ({ capitalGain }: CorporateAction) => capitalGain,
    editable: true,
  };

  const SOURCE_COLUMN = {
    key: 'inferred',
    label: 'Source',
    definition:
      'A split that no file listed, worked out from the share counts in the company’s filings. Its day may be an estimate, which changes neither the stock’s market cap nor its return.',
    value: ({ inferred }: CorporateAction) => inferred && 'Found in filings',
  };

  let withDividends = $state(route.query.has('find'));
  let draft = $state<{ symbol: string; day?: Day; type: ActionType; terms: Partial<Record<Term, string>> }>();

  const rows = resource(() => engine.actionRows(dataSet.id, withDividends), { watch: ['dataSets'] });
  const wordsFor = (type: ActionType): string =>
    type
      .replace('spin_', 'spin-')
      .replace('_add', ' addition')
      .replace('_delete', ' deletion')
      .replace('_', ' ');

  function edit(cells: PastedCell<CorporateAction>[]): Promise<Change[]> {
    const edits = [...new Set(cells.map(({ row }) => row))].map((before) => ({
      before,
      texts: Object.fromEntries(
        cells.filter(({ row }) => row === before).map(({ key, text }) => [key, text]),
      ),
    }));
    return engine.editActions(dataSet.id, edits);
  }

  async function add(): Promise<void> {
    if (draft?.day === undefined) return;
    const { symbol, day, type, terms } = draft;
    const texts = { day: isoDate(day), symbol, type, ...terms };
    withDividends ||= type === 'dividend';
    await undoable(`Added the ${wordsFor(type)} of ${symbol}.`, engine.editActions(dataSet.id, [{ texts }]));
  }
</script>

<EditableGrid
  title="Corporate actions"
  subtitle="Latest first. The date is the ex-date, or for a removal the first day without the security."
  {rows}
  columns={[
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'day', label: 'Date', day: true, value: ({ day }) => day, editable: true },
    { key: 'type', label: 'Type', value: ({ type }) => type, editable: ACTION_TYPES },
    ...(Object.keys(TERM_LABELS) as Term[]).map((key) => ({
      key,
      label: TERM_LABELS[key],
      numeric: key !== 'currency' && key !== 'otherSymbol',
      value: (action: CorporateAction) => action[key],
      editable: true,
    })),
    {
      key: 'treatment',
      label: 'Treatment',
      definition:
        "An index committee's decision for this one event. Blank leaves it to each rule book. To name a replacement, choose “replace” and enter it as the other company.",
      value: ({ treatment }) => treatment,
      editable: ({ type }) => ['', ...TREATMENTS[type]],
    },
    ...(rows.value?.some(({ inferred }) => inferred) ? [SOURCE_COLUMN] : []),
    ...(rows.value?.some(({ capitalGain }) => capitalGain) ? [GAIN_COLUMN] : []),
    ...(rows.value?.some(({ amountBasis }) => amountBasis) ? [BASIS_COLUMN] : []),
  ]}
  nameOf={({ symbol, type, day }) => `the ${wordsFor(type)} of ${symbol} on ${formatDay(day)}`}
  onedit={edit}
  ondelete={(before) => engine.editActions(dataSet.id, [{ before }])}
  empty="No corporate actions{withDividends
    ? ''
    : ' other than ordinary dividends'}. Add one, or import a file of dividends or splits."
>
  {#snippet toolbar()}
    <Checkbox label="Ordinary dividends" bind:checked={withDividends} />
    <Button small icon={Plus} onclick={() => (draft = { symbol: '', type: 'split', terms: {} })}>
      Add an action
    </Button>
  {/snippet}
</EditableGrid>

{#if draft}
  {@const action = draft}
  <FormDialog
    title="Add a corporate action"
    action="Add"
    ready={draft.symbol !== '' && draft.day !== undefined}
    onsubmit={add}
    onclose={() => (draft = undefined)}
  >
    <TickerField dataSetId={dataSet.id} bind:value={draft.symbol} />
    <DateField label="Ex-date" bind:value={draft.day} />
    <Select
      label="Type"
      options={ACTION_TYPES.map((value) => ({ value, label: capitalised(wordsFor(value)) }))}
      bind:value={draft.type}
      onchange={() => (action.terms = {})}
    />
    {#each Object.entries(termsOf(draft.type)) as [Term, string][] as [term, hint] (term)}
      <TextField
        label={draft.type === 'symbol_change' ? 'New ticker' : TERM_LABELS[term]}
        {hint}
        value={draft.terms[term] ?? ''}
        oninput={(text) => (action.terms[term] = text)}
      />
    {/each}
  </FormDialog>
{/if}
