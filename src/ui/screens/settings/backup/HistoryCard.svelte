<script lang="ts">
  import { HISTORY_DAYS, type HistoryEntry } from '../../../../store/history';
  import { ask } from '../../../app/ask.svelte';
  import { engine } from '../../../app/engine';
  import Loaded from '../../../app/Loaded.svelte';
  import { resource } from '../../../app/resource.svelte';
  import { keeping } from '../../../app/start.svelte';
  import { offerUndo, undo, UNDONE, undoneLabel } from '../../../app/undo';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import { searchText, type Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { toastError } from '../../../kit/controls/toast.svelte';
  import { formatMoment } from './formatMoment';

  /** A longer table would cut each line short. */
  const MOST_SHOWN = 100;

  let clearings = $state(0);
  let filter = $state('');

  const lasts = $derived(keeping() === 'database' ? `for ${HISTORY_DAYS} days` : 'until this page is closed');
  const history = resource(() => (void [clearings, lasts], engine.history()));

  async function undoEntry({ id, label }: HistoryEntry): Promise<void> {
    const done = await undo(await engine.changesOf(id), label);
    if (done) offerUndo(undoneLabel(label), done, undefined, undoneLabel(label));
  }

  async function clear(): Promise<void> {
    const text = 'All that was deleted or replaced is then gone for good. Your present work stays as it is.';
    if (!(await ask({ title: 'Clear the history?', text, yes: 'Clear the history' }))) return;
    await engine.clearHistory();
    clearings++;
  }

  const columns: Column<HistoryEntry>[] = [
    {
      key: 'at',
      label: 'When',
      width: '11rem',
      value: ({ at }) => new Date(at).toISOString(),
      format: ({ at }) => formatMoment(at),
    },
    { key: 'label', label: 'Change', wrap: true, value: ({ label }) => label },
    { key: 'undo', label: 'Undo', hideLabel: true, width: '7rem', cell: undoCell },
  ];

  const found = $derived.by(() => {
    const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = (entry: HistoryEntry): boolean =>
      words.every((word) => searchText(columns, entry).includes(word));
    return (history.value ?? []).filter(matches);
  });
</script>

{#snippet undoCell(entry: HistoryEntry)}
  {@const action = entry.label.startsWith('Deleted')
    ? 'Bring back'
    : entry.label.startsWith(UNDONE)
      ? 'Redo'
      : 'Undo'}
  <button type="button" class="link" onclick={() => undoEntry(entry).catch(toastError)}>
    {action}<span class="visually-hidden">: {entry.label}</span>
  </button>
{/snippet}

<Card flush>
  <Loaded from={history} label="Reading the history">
    {#snippet children(rows)}
      <DataTable
        name="History"
        title="History"
        subtitle="Whatever is deleted or replaced can be brought back {lasts}"
        rows={found.slice(0, MOST_SHOWN)}
        bind:filter
        {columns}
        rowKey={({ id }) => id}
        filterable={rows.length > 0}
        height={300}
        empty={rows.length > 0 ? 'No change matches.' : 'Nothing has been changed yet.'}
      >
        {#snippet toolbar()}
          {#if rows.length > 0}<Button small onclick={() => clear().catch(toastError)}>Clear…</Button>{/if}
        {/snippet}
      </DataTable>
      {#if found.length > MOST_SHOWN}
        <p class="muted small">
          These are the latest {MOST_SHOWN}. Filter by a name, a date or “deleted” for older ones.
        </p>
      {/if}
    {/snippet}
  </Loaded>
</Card>

<style>
  p {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
