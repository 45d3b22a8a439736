<script lang="ts">
  import type { PerformanceView } from '../../../../workers/analytics/handlers';
  import GrowthChart from '../analytics/GrowthChart.svelte';
  import { basisText, linesOf, rowsOf, withFee } from '../analytics/line';
  import TrailingTable from '../analytics/TrailingTable.svelte';
  import Warnings from '../common/Warnings.svelte';
  import type { Room } from './stage';

  let { view, room }: { view: PerformanceView; room: Room } = $props();

  const rows = $derived(rowsOf(view));
</script>

<Warnings warnings={view.origin} />
<GrowthChart
  lines={linesOf(view)}
  currency={view.currency}
  basis={withFee(basisText(view), view)}
  height={Math.max(160, room.height - 110 - 34 * rows.length - (view.origin.length > 0 ? 60 : 0))}
/>
<TrailingTable lines={rows} plain />
