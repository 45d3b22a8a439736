<script lang="ts">
  import { INVESTED } from '../../../engine/analytics/invested';
  import TimeSeriesChart from '../../kit/charts/TimeSeriesChart.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatMoney } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import { periodText, type LinesProps } from './line';

  let { lines, currency, basis, ...chart }: LinesProps & { currency: string; basis: string } = $props();

  const format = (value: number): string => formatMoney(value, currency, 0);
</script>

<TimeSeriesChart
  {...chart}
  title="Growth of {format(INVESTED)}"
  subtitle="{basis}, {periodText(lines[0].summary)}"
  series={lines.map(({ label, color, growth }, at) => ({ label, color, ...growth, area: at === 0 }))}
  {format}
  ranges={false}
>
  {#snippet toolbar()}<Term label="growth" definition={DEFINITIONS.growth} />{/snippet}
</TimeSeriesChart>
