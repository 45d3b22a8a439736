<script lang="ts">
  import type {
    HouseholdFigures,
    HouseholdRow,
  } from '../../../../engine/portfolio/household/householdFigures';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { formatPercent } from '../../../kit/format/number';
  import WeightBar from '../WeightBar.svelte';

  let { name, view }: { name: string; view: Pick<HouseholdFigures, 'rows' | 'rest'> } = $props();

  const WEIGHTS = [
    ['weightNow', 'Now'],
    ['targetWeight', 'Target'],
    ['weightAfter', 'After'],
  ] as const;

  const rows = $derived([...view.rows, { symbol: '', name: 'Cash, and what is not traded', ...view.rest }]);
  const scale = $derived(
    Math.max(...rows.flatMap(({ weightNow, targetWeight }) => [weightNow, targetWeight])),
  );
  const columns: Column<HouseholdRow>[] = [
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'name', label: 'Name', value: (row) => row.name },
    ...WEIGHTS.map(([key, label]): Column<HouseholdRow> => ({
      key,
      label,
      numeric: true,
      value: (row) => row[key],
      format: (row) => formatPercent(row[key], 1),
    })),
    { key: 'bar', label: 'Held and target', cell: bar, width: '18%', optional: true },
  ];
</script>

{#snippet bar({ weightNow, targetWeight }: HouseholdRow)}
  <WeightBar weight={weightNow} target={targetWeight} {scale} />
{/snippet}

<DataTable
  name="{name} allocation"
  title="All accounts as one"
  {rows}
  {columns}
  rowKey={({ symbol }) => symbol}
  height={340}
/>
