<script lang="ts">
  import type { Weighted } from '../../../engine/analytics/composition';
  import { UNCLASSIFIED } from '../../../engine/analytics/groupTotals';
  import { ASSET_CLASS_LABELS } from '../../../engine/model/classes/assetClass';
  import type { ChartProps } from '../../kit/charts/chart';
  import Treemap from '../../kit/charts/Treemap.svelte';
  import { groupColor } from '../common/groupColor';

  interface Props extends Omit<ChartProps, 'title'> {
    holdings: readonly Weighted[];
  }

  let { holdings, ...chart }: Props = $props();

  const groups = $derived(new Set(holdings.map(({ sector }) => sector)));
  const isByClass = $derived(
    [...groups].every((name) => [...Object.values(ASSET_CLASS_LABELS), 'Mixed'].includes(name)),
  );
  const hasGroups = $derived(groups.size > 1 || !groups.has(UNCLASSIFIED));
</script>

<Treemap
  {...chart}
  title={hasGroups ? `Holdings by ${isByClass ? 'asset class' : 'sector'}` : 'Holdings by weight'}
  colorOf={groupColor}
  items={holdings.map(({ symbol, name, sector, weight }) => ({
    label: symbol,
    detail: name === symbol ? undefined : name,
    group: hasGroups ? sector : '',
    value: weight,
  }))}
/>
