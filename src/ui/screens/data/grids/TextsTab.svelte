<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Day } from '../../../../engine/calendar/day';
  import type { CompanyText } from '../../../../engine/data/market/marketData';
  import { InputError } from '../../../../engine/InputError';
  import type { DataSet } from '../../../../store/records';
  import { ask } from '../../../app/ask.svelte';
  import { keepDraft } from '../../../app/drafts.svelte';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import { CAN_BE_UNDONE } from '../../../app/undo';
  import Button from '../../../kit/controls/Button.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { toastError } from '../../../kit/controls/toast.svelte';
  import { spellDates } from '../../../kit/format/date';
  import EditableGrid from './EditableGrid.svelte';
  import KeywordCard from './KeywordCard.svelte';
  import FormDialog from '../FormDialog.svelte';
  import ImportButtons from '../import/ImportButtons.svelte';
  import TickerField from '../TickerField.svelte';
  import { undoable } from '../undoable';

  let { dataSet }: { dataSet: DataSet } = $props();

  /** `from` and `fromDay` are what the text had when it was opened. */
  type Draft = {
    symbol: string;
    title: string;
    text: string;
    day?: Day;
    from: string;
    fromDay?: Day;
    isNew: boolean;
  };

  let draft = $state<Draft>();

  // svelte-ignore state_referenced_locally
  keepDraft(`text/${dataSet.id}`, {
    title: `A company text in “${dataSet.name}”`,
    read: () => (draft && draft.text !== draft.from ? draft : undefined),
    restore: (kept) => (draft = kept),
  });

  const rows = resource(() => engine.textRows(dataSet.id), { watch: ['dataSets'] });

  async function open({ symbol, title, day }: CompanyText): Promise<void> {
    const text = await engine.companyText(dataSet.id, { symbol, title, day });
    draft = { symbol, title, text, day, from: text, fromDay: day, isNew: false };
  }

  async function save(): Promise<void> {
    if (!draft) return;
    const { symbol, title, text, day, from, fromDay, isNew } = draft;
    const was = { symbol, title, day: isNew ? day : fromDay };
    if ((await engine.companyText(dataSet.id, was)) !== from) {
      const replace = await ask({
        title: isNew ? 'There is such a text already' : 'Changed in another tab',
        text: `Saving yours would replace “${title}” of ${symbol} as it is now.`,
        note: CAN_BE_UNDONE,
        yes: 'Replace it with mine',
      });
      if (!replace) throw new InputError('The other text was kept, and this one was not saved.');
    }
    await undoable(
      `Saved the text of ${symbol}.`,
      engine.saveCompanyText(dataSet.id, { symbol, title, day }, text, was),
    );
  }
</script>

{#snippet titleCell(row: CompanyText)}
  <button type="button" class="link" onclick={() => open(row).catch(toastError)}>
    {spellDates(row.title)}
  </button>
{/snippet}

{#if rows.value?.length}<KeywordCard {dataSet} />{/if}

<EditableGrid
  title="Company texts"
  subtitle="Searched, with each description, for a theme's keywords"
  {rows}
  columns={[
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'title', label: 'Title', value: ({ title }) => title, cell: titleCell },
    { key: 'day', label: 'Known from', day: true, ifTelling: true, value: ({ day }) => day },
    { key: 'text', label: 'Opening', optional: true, value: ({ text }) => text },
    { key: 'characters', label: 'Characters', numeric: true, value: ({ characters }) => characters },
  ]}
  nameOf={({ symbol, title }) => `“${title}” of ${symbol}`}
  ondelete={(row) => engine.saveCompanyText(dataSet.id, row)}
  empty="No texts yet. Drop annual reports (the 10-K as HTML, free at sec.gov), or .txt or .md files whose names start with the ticker, such as “ACME annual report.txt”."
>
  {#snippet toolbar()}
    {#if !dataSet.demo}<ImportButtons compact label="Import reports or texts" />{/if}
    <Button
      small
      icon={Plus}
      onclick={() => (draft = { symbol: '', title: '', text: '', from: '', isNew: true })}
    >
      Add a text
    </Button>
  {/snippet}
</EditableGrid>

{#if draft}
  <FormDialog
    title={draft.isNew ? 'Add a company text' : `${draft.symbol}: ${draft.title}`}
    action="Save"
    wide
    ready={[draft.symbol, draft.title, draft.text].every((text) => text.trim() !== '')}
    onsubmit={save}
    onclose={() => (draft = undefined)}
  >
    {#if draft.isNew}
      <div class="fields">
        <TickerField dataSetId={dataSet.id} bind:value={draft.symbol} />
        <TextField label="Title" bind:value={draft.title} />
      </div>
    {/if}
    <DateField
      label="Known from"
      optional
      hint="A review counts the text from this day, until a later one of the same title but for its year. Blank means always, which is hindsight."
      bind:value={draft.day}
    />
    <TextField label="Text" multiline rows={14} bind:value={draft.text} />
  </FormDialog>
{/if}
