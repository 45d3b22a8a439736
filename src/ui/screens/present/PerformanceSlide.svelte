<script lang="ts">
  import type { PerformanceView } from '../../../../workers/analytics/handlers';
  import GrowthChart from '../analytics/GrowthChart.svelte';
  import { basisText, linesOf } from '../analytics/line';
  import TrailingTable from '../analytics/TrailingTable.svelte';
  import type { Room } from './stage';

  let { view, room }: { view: PerformanceView; room: Room } = $props();

  const lines = $derived(linesOf(view));
</script>

<GrowthChart {lines} currency={view.currency} basis={basisText(view)} height={room.height - 150} />
<TrailingTable {lines} plain />
