<script lang="ts">
  import type { HoldingsView } from '../../../../workers/analytics/handlers';
  import Allocation from '../analytics/Allocation.svelte';
  import { COMPOSITION_FIGURES } from '../analytics/figures';
  import FigureStats from '../analytics/FigureStats.svelte';
  import HoldingsMap from '../analytics/HoldingsMap.svelte';
  import ModelStats from '../analytics/ModelStats.svelte';
  import TopHoldings from '../analytics/TopHoldings.svelte';
  import { rowsIn, type Room } from './stage';

  let { held, room }: { held: HoldingsView; room: Room } = $props();
</script>

{#if held.model}<ModelStats {held} />{:else}<FigureStats figures={COMPOSITION_FIGURES} values={held} />{/if}
<div class="split">
  {#if held.model}<Allocation allocation={held.model.allocation} />
  {:else}<HoldingsMap holdings={held.holdings} height={room.height - 105 - (room.upright ? 400 : 0)} />{/if}
  <div class="top stack tight" style:--row={rowsIn(room.upright ? 310 : room.height - 100, 12, 36)}>
    <h2>Largest holdings</h2>
    <TopHoldings holdings={held.holdings} topTen={held.topTen} />
  </div>
</div>

<style>
  .top :global(.table :is(th, td)) {
    height: var(--row);
  }
</style>
