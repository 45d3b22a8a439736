<script lang="ts">
  import type { TableGroup } from '../../../../../workers/data/importPreview';
  import Button from '../../../kit/controls/Button.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import Disclosure from '../../../kit/controls/Disclosure.svelte';
  import { plural } from '../../../kit/format/number';
  import { TOPICS, type Topic } from './choiceOptions';
  import { importer } from './importer.svelte';

  let { group }: { group: TableGroup } = $props();

  type Row = TableGroup['tables'][number];

  function choiceColumn(topic: Topic): Column<Row> {
    const { label, options } = TOPICS[topic];
    return {
      key: topic,
      label,
      value: ({ settings }) => settings[topic],
      edit: {
        options: options && Object.keys(options),
        onchange: ({ id }, text) => importer.choose([[id, { [topic]: text.trim() || undefined }]]),
      },
    };
  }

  const columns: Column<Row>[] = $derived([
    { key: 'file', label: 'File', value: ({ id }) => id },
    ...(['symbol', 'currency', 'priceBasis'] as const)
      .filter((topic) => topic in group.settings || (topic !== 'symbol' && group.kind === 'prices'))
      .map(choiceColumn),
    { key: 'rows', label: 'Rows', numeric: true, value: ({ rows }) => rows },
    {
      key: 'from',
      label: 'From',
      numeric: true,
      day: true,
      optional: true,
      value: ({ firstDay }) => firstDay,
    },
    { key: 'to', label: 'To', numeric: true, day: true, optional: true, value: ({ lastDay }) => lastDay },
    { key: 'leave', label: 'Leave out', hideLabel: true, numeric: true, cell: leaveOut },
  ]);
</script>

{#snippet leaveOut({ id }: Row)}
  {@const isOut = group.kind === 'skip'}
  <Button small variant="ghost" onclick={() => importer.choose([[id, { kind: isOut ? undefined : 'skip' }]])}>
    {isOut ? 'Put back' : 'Leave out'}
  </Button>
{/snippet}

<Disclosure title="See or change each of the {plural(group.tables.length, 'file')}">
  <DataTable
    name="Files"
    rows={group.tables}
    rowKey={({ id }) => id}
    {columns}
    filterable={group.tables.length > 10}
    height={340}
  />
</Disclosure>
