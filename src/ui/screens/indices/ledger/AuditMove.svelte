<script lang="ts">
  import type { AuditView } from '../../../../../workers/indices/auditView';
  import { extremes } from '../../../../engine/analytics/groupTotals';
  import BarChart from '../../../kit/charts/BarChart.svelte';
  import { formatDecimal, formatPoints, formatSignedPercent } from '../../../kit/format/number';

  let { move, hasEvents }: { move: NonNullable<AuditView['move']>; hasEvents: boolean } = $props();

  const [before, after] = $derived(move.levels.map((level) => formatDecimal(level)));
  const parts = $derived(
    extremes(
      move.stocks.map(({ symbol, value }) => ({ name: symbol, value })),
      3,
    ),
  );
</script>

<BarChart
  title="What moved the level"
  subtitle="{formatSignedPercent(move.total)} on the day, from {before} to {after}.{hasEvents
    ? ' A split or a review moves nothing by itself: the shares or the divisor make up for it.'
    : ''}"
  horizontal
  signed
  categories={parts.map(({ name }) => name)}
  series={[{ label: 'Contribution', values: parts.map(({ value }) => value) }]}
  format={(value) => formatPoints(value, 3)}
/>
