<script lang="ts">
  import type { PerformanceView } from '../../../../workers/analytics/handlers';
  import type { Drawdown } from '../../../engine/analytics/drawdowns';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatNumber, formatPercent } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import { fallsCaption, netOf } from './line';

  let { view, plain }: { view: PerformanceView; plain?: boolean } = $props();

  const daysToRecover = ({ trough, recovery }: Drawdown): number | undefined =>
    recovery === undefined ? undefined : recovery - trough;

  const columns: Column<Drawdown>[] = [
    {
      key: 'depth',
      label: 'Fall',
      value: ({ depth }) => depth,
      format: ({ depth }) => formatPercent(depth, 1),
    },
    { key: 'peak', label: 'High', day: true, value: ({ peak }) => peak },
    { key: 'trough', label: 'Low', day: true, value: ({ trough }) => trough },
    {
      key: 'recovery',
      label: 'Recovered',
      day: true,
      value: ({ recovery }) => recovery,
      format: ({ recovery }) => (recovery === undefined ? 'Not yet' : formatDay(recovery)),
    },
    {
      key: 'days',
      label: 'Days from low',
      numeric: true,
      value: daysToRecover,
      format: (fall) => formatNumber(daysToRecover(fall), 0),
    },
  ];
</script>

<DataTable
  name="Deepest falls"
  title="Deepest falls"
  subtitle={fallsCaption(view)}
  rows={netOf(view).own.drawdowns}
  columns={plain ? columns.slice(0, -1) : columns}
  {plain}
  empty="The level did not fall in this period."
>
  {#snippet toolbar()}<Term label="deepest falls" definition={DEFINITIONS.drawdown} />{/snippet}
</DataTable>
