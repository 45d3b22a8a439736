<script lang="ts">
  import type { HoldingsView } from '../../../../workers/analytics/handlers';
  import { COMPOSITION_FIGURES } from '../analytics/figures';
  import FigureStats from '../analytics/FigureStats.svelte';
  import HoldingsMap from '../analytics/HoldingsMap.svelte';
  import TopHoldings from '../analytics/TopHoldings.svelte';
  import { rowsIn, type Room } from './stage';

  let { held, room }: { held: HoldingsView; room: Room } = $props();
</script>

<FigureStats figures={COMPOSITION_FIGURES} values={held} />
<div class="split">
  <HoldingsMap holdings={held.holdings} height={room.height - 105 - (room.upright ? 400 : 0)} />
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
