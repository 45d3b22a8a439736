<script lang="ts">
  import type { PerformanceView } from '../../../../workers/analytics/handlers';
  import DrawdownTable from '../analytics/DrawdownTable.svelte';
  import { SUMMARY_FIGURES } from '../analytics/figures';
  import { basisText, fallsCaption, linesOf, riskFreeText, withFee } from '../analytics/line';
  import SummaryStats from '../analytics/SummaryStats.svelte';
  import UnderwaterChart from '../analytics/UnderwaterChart.svelte';
  import type { Room } from './stage';

  let { view, room }: { view: PerformanceView; room: Room } = $props();
</script>

<SummaryStats {view} figures={SUMMARY_FIGURES.slice(1)} />
<div class="split">
  <UnderwaterChart
    lines={linesOf(view)}
    basis={withFee(basisText(view), view)}
    height={Math.max(140, room.height - (view.afterFee ? 290 : 135) - (room.upright ? 320 : 0))}
  />
  <div class="stack tight">
    <h2>Deepest falls</h2>
    <DrawdownTable {view} plain />
    <p class="small muted">{fallsCaption(view)}. The ratios use {riskFreeText(view.riskFree)}.</p>
  </div>
</div>
