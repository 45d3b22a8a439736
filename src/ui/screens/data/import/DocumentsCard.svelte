<script lang="ts">
  import type { DocumentPreview } from '../../../../formats/reading';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { spellDates } from '../../../kit/format/date';
  import { plural } from '../../../kit/format/number';
  import { importer } from './importer.svelte';

  /** Files of one kind that are not tables. */
  let { kind, documents }: { kind: string; documents: readonly DocumentPreview[] } = $props();

  const TICKER: Column<DocumentPreview> = {
    key: 'symbol',
    label: 'Ticker',
    value: ({ symbol }) => symbol,
    edit: { onchange: ({ file }, text) => importer.choose([[file, { symbol: text.trim() || undefined }]]) },
  };

  const columns: Column<DocumentPreview>[] = $derived([
    { key: 'about', label: 'About', width: '26%', value: ({ about }) => about },
    ...(documents.some(({ symbol }) => symbol !== undefined) ? [TICKER] : []),
    { key: 'gave', label: 'Gives', wrap: documents.length <= 10, value: ({ gave }) => spellDates(gave) },
    { key: 'file', label: 'File', optional: true, value: ({ file }) => file.split('/').at(-1) },
    { key: 'leave', label: 'Leave out', hideLabel: true, numeric: true, cell: leaveOut },
  ]);
</script>

{#snippet leaveOut({ file }: DocumentPreview)}
  <Button small variant="ghost" onclick={() => importer.choose([[file, { kind: 'skip' }]])}>Leave out</Button>
{/snippet}

<Card flush>
  <DataTable
    name={kind}
    title={kind}
    subtitle={plural(documents.length, 'file')}
    rows={documents}
    rowKey={({ file }) => file}
    {columns}
    filterable={documents.length > 10}
    height={340}
  />
</Card>
