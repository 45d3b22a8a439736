<script lang="ts">
  import type { HoldingsView } from '../../../../workers/analytics/handlers';
  import { COMPOSITION_FIGURES } from '../analytics/figures';
  import FigureStats from '../analytics/FigureStats.svelte';
  import HoldingsMap from '../analytics/HoldingsMap.svelte';
  import TopHoldings from '../analytics/TopHoldings.svelte';

  let { held, room }: { held: HoldingsView; room: number } = $props();
</script>

<FigureStats figures={COMPOSITION_FIGURES} values={held} />
<div class="split">
  <HoldingsMap holdings={held.holdings} height={room - 105} />
  <div class="top stack tight" style:--row="{Math.min(36, (room - 100) / 12) / 16}rem">
    <h2>Largest holdings</h2>
    <TopHoldings holdings={held.holdings} topTen={held.topTen} />
  </div>
</div>

<style>
  .top :global(.table :is(th, td)) {
    height: var(--row);
  }
</style>
