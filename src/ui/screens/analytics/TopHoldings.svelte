<script lang="ts">
  import type { Weighted } from '../../../engine/analytics/composition';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import { formatPercent } from '../../kit/format/number';

  interface Props {
    holdings: readonly Weighted[];
    topTen?: number;
    name?: string;
  }

  let { holdings, topTen, name = 'Largest holdings' }: Props = $props();

  const columns: Column<Weighted>[] = $derived([
    {
      key: 'name',
      label: 'Holding',
      value: ({ name }) => name,
      cell: company,
      footer: topTen === undefined ? undefined : 'Together',
    },
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol, ifTelling: true },
    {
      key: 'weight',
      label: 'Weight',
      numeric: true,
      format: ({ weight }) => formatPercent(weight),
      footer: topTen === undefined ? undefined : formatPercent(topTen),
    },
  ]);
</script>

{#snippet company({ name }: Weighted)}<div>{name}</div>{/snippet}

<DataTable {name} rows={holdings.slice(0, 10)} {columns} plain />

<style>
  div {
    max-width: 55cqw;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
