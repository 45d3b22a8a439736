<script lang="ts">
  import { HISTORY_DAYS, type HistoryEntry } from '../../../../store/history';
  import { ask } from '../../../app/ask.svelte';
  import { engine } from '../../../app/engine';
  import Loaded from '../../../app/Loaded.svelte';
  import { resource } from '../../../app/resource.svelte';
  import { keeping } from '../../../app/start.svelte';
  import { offerUndo, undo } from '../../../app/undo';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { toastError } from '../../../kit/controls/toast.svelte';
  import { formatMoment } from './formatMoment';

  let clearings = $state(0);

  const lasts = $derived(keeping() === 'database' ? `for ${HISTORY_DAYS} days` : 'until this page is closed');
  const history = resource(() => (void [clearings, lasts], engine.history()));

  async function undoEntry({ id, label }: HistoryEntry): Promise<void> {
    const done = await undo(await engine.changesOf(id), label);
    if (done) offerUndo(`Undid: ${label}`, done);
  }

  async function clear(): Promise<void> {
    const text = 'All that was deleted or replaced is then gone for good. Your present work stays as it is.';
    if (!(await ask({ title: 'Clear the history?', text, yes: 'Clear the history' }))) return;
    await engine.clearHistory();
    clearings++;
  }

  const columns: Column<HistoryEntry>[] = [
    { key: 'undo', label: 'Undo', hideLabel: true, width: '6rem', cell: undoCell },
    {
      key: 'at',
      label: 'When',
      width: '11rem',
      value: ({ at }) => new Date(at).toISOString(),
      format: ({ at }) => formatMoment(at),
    },
    { key: 'label', label: 'Change', wrap: true, value: ({ label }) => label },
  ];
</script>

{#snippet undoCell(entry: HistoryEntry)}
  {@const action = entry.label.startsWith('Deleted') ? 'Bring back' : 'Undo'}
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
        {rows}
        {columns}
        rowKey={({ id }) => id}
        filterable={rows.length > 0}
        height={300}
        empty="Nothing has been changed yet."
      >
        {#snippet toolbar()}
          {#if rows.length > 0}<Button small onclick={() => clear().catch(toastError)}>Clear…</Button>{/if}
        {/snippet}
      </DataTable>
    {/snippet}
  </Loaded>
</Card>
