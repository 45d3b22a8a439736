<script lang="ts">
  import type { WhatIf } from '../../../engine/scenario/whatIf';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatPercent } from '../../kit/format/number';
  import { figuresIn, type ComparedFigure } from './figures';

  let { result }: { result: WhatIf } = $props();

  const side = (key: 'original' | 'scenario', label: string): Column<ComparedFigure> => ({
    key,
    label,
    numeric: true,
    value: (figure) => result[key][figure.key],
    format: (figure) => figure.format(result[key][figure.key]),
  });

  const columns: Column<ComparedFigure>[] = [
    { key: 'figure', label: 'Figure', hideLabel: true, value: ({ label }) => label, cell: name },
    side('original', 'Original'),
    side('scenario', 'Scenario'),
    {
      key: 'difference',
      label: 'Difference',
      definition: 'The scenario less the original, in percentage points.',
      numeric: true,
      value: ({ key }) => result.difference[key],
      format: ({ key, formatDifference }) => formatDifference(result.difference[key]),
    },
  ];

  const period = $derived(`${formatDay(result.lines.original.days[0])} to ${formatDay(result.asOf)}`);
  const tracking = $derived(
    result.trackingError ? ` · tracking error ${formatPercent(result.trackingError)}` : '',
  );
</script>

{#snippet name({ label, definition }: ComparedFigure)}<Term {definition}>{label}</Term>{/snippet}

<DataTable
  name="Differences"
  title="Differences"
  subtitle={period + tracking}
  rows={figuresIn([result.original, result.scenario]).filter(
    ({ key }) => !result.model || key !== 'largestSet',
  )}
  rowKey={({ key }) => key}
  {columns}
/>
