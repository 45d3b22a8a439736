<script lang="ts">
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import { SUMMARY_FIGURES } from './figures';
  import type { Line, LinesProps } from './line';
  import Swatch from './Swatch.svelte';

  let { lines, plain, subtitle }: LinesProps & { subtitle?: string } = $props();

  const columns: Column<Line>[] = $derived([
    { key: 'name', label: 'Name', hideLabel: true, value: ({ label }) => label, cell: name },
    ...SUMMARY_FIGURES.map(({ key, label, definition, format }): Column<Line> => ({
      key,
      label,
      definition: plain ? undefined : definition,
      numeric: true,
      optional: key === 'sharpe' || key === 'sortino',
      value: ({ summary }) => summary[key],
      format: ({ summary }) => format(summary[key]),
    })),
  ]);
</script>

{#snippet name({ label, color }: Line)}<Swatch {label} {color} />{/snippet}

<DataTable name="Return and risk" title="Return and risk" {subtitle} rows={lines} {columns} {plain} />
