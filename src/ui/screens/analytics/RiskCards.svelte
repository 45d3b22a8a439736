<script lang="ts">
  import type { RiskShares as Shares } from '../../../engine/model/riskShares';
  import Card from '../../kit/controls/Card.svelte';
  import Correlations from './Correlations.svelte';
  import RiskShares from './RiskShares.svelte';

  let { risk }: { risk?: Shares } = $props();
</script>

{#if risk && risk.holdings.length > 1}
  <div class={risk.holdings.length > 7 ? 'stack' : 'columns'}>
    <Card><RiskShares {risk} /></Card>
    {#if risk.correlations.symbols.length > 1}<Card><Correlations {risk} /></Card>{/if}
  </div>
{/if}
