<script lang="ts">
  import type { PerformanceView } from '../../../../workers/analytics/handlers';
  import GrowthChart from '../analytics/GrowthChart.svelte';
  import { basisText, linesOf } from '../analytics/line';
  import TrailingTable from '../analytics/TrailingTable.svelte';

  let { view, room }: { view: PerformanceView; room: number } = $props();

  const lines = $derived(linesOf(view));
</script>

<GrowthChart {lines} currency={view.currency} basis={basisText(view)} height={room - 150} />
<TrailingTable {lines} plain />
