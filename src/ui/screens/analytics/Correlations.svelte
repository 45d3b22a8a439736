<script lang="ts">
  import type { RiskShares } from '../../../engine/model/riskShares';
  import HeatMap from '../../kit/charts/HeatMap.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatNumber } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import { periodText } from './line';

  let { risk, plain }: { risk: RiskShares; plain?: boolean } = $props();

  const { symbols, values } = $derived(risk.correlations);
  const moving = $derived(risk.holdings.filter(({ volatility }) => volatility > 0).length);
</script>

<HeatMap
  title="Correlations"
  subtitle="{symbols.length < moving
    ? `The ${symbols.length} largest holdings’ returns`
    : 'Of returns'}, {periodText(risk)}"
  rows={symbols}
  columns={symbols}
  {values}
  signed={false}
  format={(value) => formatNumber(value, 2)}
  valueLabel="Correlation"
  {plain}
>
  {#snippet toolbar()}<Term label="correlations" definition={DEFINITIONS.correlations} />{/snippet}
</HeatMap>
