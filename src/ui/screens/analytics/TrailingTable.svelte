<script lang="ts">
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatSignedPercent } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import type { Line, LinesProps } from './line';
  import Swatch from './Swatch.svelte';

  let { lines, plain, wholeLabel = 'Since launch' }: LinesProps & { wholeLabel?: string } = $props();

  const columns: Column<Line>[] = $derived([
    { key: 'name', label: 'Name', hideLabel: true, value: ({ label }) => label, cell: name },
    ...lines[0].trailing.map(({ span, annualised }, at): Column<Line> => ({
      key: span,
      label: `${span === 'All' ? wholeLabel : span}${annualised ? ' p.a.' : ''}`,
      numeric: true,
      optional: ['3M', '6M', '10Y'].includes(span),
      value: ({ trailing }) => trailing[at].value,
      format: ({ trailing }) => formatSignedPercent(trailing[at].value),
    })),
  ]);
</script>

{#snippet name({ label, color }: Line)}<Swatch {label} {color} />{/snippet}

<DataTable
  name="Trailing returns"
  title="Trailing returns"
  subtitle="To {formatDay(lines[0].summary.to)}; p.a. is a yearly rate"
  rows={lines}
  {columns}
  {plain}
>
  {#snippet toolbar()}<Term label="trailing returns" definition={DEFINITIONS.trailing} />{/snippet}
</DataTable>
