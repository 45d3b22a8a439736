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

  const few = $derived(held.model !== undefined && held.count <= 6);
</script>

{#if held.model}<ModelStats {held} />{:else}<FigureStats figures={COMPOSITION_FIGURES} values={held} />{/if}
<div class="split" class:few>
  {#if held.model}<Allocation allocation={held.model.allocation} />
  {:else}<HoldingsMap holdings={held.holdings} height={room.height - 105 - (room.upright ? 400 : 0)} />{/if}
  <div
    class="top stack tight"
    style:--row={rowsIn(room.upright ? 310 : room.height - 100, few ? 8 : 12, few ? 56 : 36)}
  >
    <h2>Largest holdings</h2>
    <TopHoldings holdings={held.holdings} topTen={held.topTen} />
  </div>
</div>

<style>
  div.split.few {
    --text-xs: var(--text-md);
    --text-sm: var(--text-lg);
    flex: 1;
    align-content: space-evenly;
    font-size: var(--text-lg);
  }
  .top :global(.table :is(th, td)) {
    height: var(--row);
  }
</style>
