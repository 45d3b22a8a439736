<script lang="ts">
  import type { PerformanceView } from '../../../../workers/analytics/handlers';
  import DrawdownTable from '../analytics/DrawdownTable.svelte';
  import { SUMMARY_FIGURES } from '../analytics/figures';
  import FigureStats from '../analytics/FigureStats.svelte';
  import { linesOf, riskFreeText } from '../analytics/line';
  import UnderwaterChart from '../analytics/UnderwaterChart.svelte';

  let { view, room }: { view: PerformanceView; room: number } = $props();
</script>

<FigureStats figures={SUMMARY_FIGURES.slice(1)} values={view.own.summary} beside={view.benchmark?.summary} />
<div class="split">
  <UnderwaterChart lines={linesOf(view)} height={room - 135} />
  <div class="stack tight">
    <h2>Deepest falls</h2>
    <DrawdownTable drawdowns={view.own.drawdowns} plain />
    <p class="small muted">The ratios use {riskFreeText(view.riskFree)}.</p>
  </div>
</div>
