<script lang="ts">
  import { largestGroups, type GroupTotal } from '../../../engine/analytics/groupTotals';
  import BarChart from '../../kit/charts/BarChart.svelte';
  import type { ChartProps } from '../../kit/charts/chart';

  interface Props extends ChartProps {
    groups: readonly GroupTotal[];
    /** The smaller groups are gathered into the last of so many bars. */
    most: number;
    colorOf?: (group: string) => string;
  }

  let { groups, most, ...chart }: Props = $props();

  const shown = $derived(largestGroups(groups, most));
</script>

<BarChart
  {...chart}
  horizontal
  categories={shown.map(({ name }) => name)}
  series={[{ label: 'Weight', values: shown.map(({ value }) => value) }]}
/>
