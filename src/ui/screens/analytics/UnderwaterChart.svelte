<script lang="ts">
  import TimeSeriesChart from '../../kit/charts/TimeSeriesChart.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatPercent } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import type { LinesProps } from './line';

  let { lines, basis, ...chart }: LinesProps & { basis: string } = $props();
</script>

<TimeSeriesChart
  {...chart}
  title="Drawdown from the last high"
  subtitle={basis}
  series={lines.map(({ label, color, underwater }, at) => ({
    label,
    color,
    ...underwater,
    area: at === 0 && lines.length <= 2,
  }))}
  format={(value) => formatPercent(value, 1)}
  baseline={0}
  ranges={false}
>
  {#snippet toolbar()}<Term label="drawdown" definition={DEFINITIONS.drawdown} />{/snippet}
</TimeSeriesChart>
