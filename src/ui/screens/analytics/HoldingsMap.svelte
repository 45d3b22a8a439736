<script lang="ts">
  import type { Weighted } from '../../../engine/analytics/composition';
  import type { ChartProps } from '../../kit/charts/chart';
  import Treemap from '../../kit/charts/Treemap.svelte';

  interface Props extends Omit<ChartProps, 'title'> {
    holdings: readonly Weighted[];
    /** Fixes the sectors' colours. */
    groups?: readonly string[];
  }

  let { holdings, ...chart }: Props = $props();
</script>

<Treemap
  {...chart}
  title="Holdings by sector"
  items={holdings.map(({ symbol, name, sector, weight }) => ({
    label: symbol,
    detail: name === symbol ? undefined : name,
    group: sector,
    value: weight,
  }))}
/>
