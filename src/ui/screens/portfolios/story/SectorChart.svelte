<script lang="ts">
  import type { SectorShift } from '../../../../engine/meeting/sectorShift';
  import { SIDES } from '../../../../engine/meeting/story';
  import BarChart from '../../../kit/charts/BarChart.svelte';
  import { SIDE_COLORS, SIDE_LABELS } from './words';

  let { rows }: { rows: readonly SectorShift[] } = $props();
</script>

<BarChart
  title="Sectors"
  horizontal
  plain
  categories={rows.map(({ name }) => name)}
  series={SIDES.map((side) => ({
    label: SIDE_LABELS[side],
    color: SIDE_COLORS[side],
    values: rows.map((row) => row[side]),
  }))}
/>
