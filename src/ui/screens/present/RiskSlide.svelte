<script lang="ts">
  import type { PerformanceView } from '../../../../workers/analytics/handlers';
  import DrawdownTable from '../analytics/DrawdownTable.svelte';
  import { SUMMARY_FIGURES } from '../analytics/figures';
  import FigureStats from '../analytics/FigureStats.svelte';
  import { linesOf, riskFreeText } from '../analytics/line';
  import UnderwaterChart from '../analytics/UnderwaterChart.svelte';
  import type { Room } from './stage';

  let { view, room }: { view: PerformanceView; room: Room } = $props();
</script>

<FigureStats figures={SUMMARY_FIGURES.slice(1)} values={view.own.summary} beside={view.benchmark?.summary} />
<div class="split">
  <UnderwaterChart lines={linesOf(view)} height={room.height - 135 - (room.upright ? 300 : 0)} />
  <div class="stack tight">
    <h2>Deepest falls</h2>
    <DrawdownTable drawdowns={view.own.drawdowns} plain />
    <p class="small muted">The ratios use {riskFreeText(view.riskFree)}.</p>
  </div>
</div>
