<script lang="ts">
  import type { Proposal } from '../../../../engine/portfolio/proposal';
  import Card from '../../../kit/controls/Card.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { spellDates } from '../../../kit/format/date';
  import { plural } from '../../../kit/format/number';

  let { proposal }: { proposal: Proposal } = $props();

  const columns: Column<Proposal['left'][number]>[] = [
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'name', label: 'Name', value: ({ name }) => name, exportOnly: true },
    { key: 'why', label: 'Why', value: ({ reason }) => spellDates(reason), wrap: true, width: '88%' },
  ];
</script>

{#if proposal.left.length > 0}
  <Card flush>
    <DataTable
      name="{proposal.name} not traded"
      title="Not traded this time"
      subtitle={plural(proposal.left.length, 'security', 'securities')}
      rows={proposal.left}
      {columns}
      rowKey={({ symbol }) => symbol}
      height={260}
      filterable={proposal.left.length > 8}
    />
  </Card>
{/if}
