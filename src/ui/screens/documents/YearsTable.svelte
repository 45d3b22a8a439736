<script lang="ts">
  import { yearLabel, type Line } from '../analytics/line';
  import Swatch from '../analytics/Swatch.svelte';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import { formatSignedPercent } from '../../kit/format/number';

  let { lines }: { lines: readonly Line[] } = $props();

  const columns: Column<Line>[] = $derived([
    { key: 'name', label: 'Name', hideLabel: true, cell: name },
    ...lines[0].years.map((shown): Column<Line> => ({
      key: String(shown.year),
      label: yearLabel(shown),
      numeric: true,
      format: ({ years }) => formatSignedPercent(years.find(({ year }) => year === shown.year)?.value, 1),
    })),
  ]);
</script>

{#snippet name({ label, color }: Line)}<Swatch {label} {color} />{/snippet}

<DataTable name="Calendar-year returns" rows={lines} {columns} plain />
