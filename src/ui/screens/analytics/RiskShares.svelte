<script lang="ts">
  import { CASH } from '../../../engine/model/model';
  import type { RiskShares } from '../../../engine/model/riskShares';
  import BarChart from '../../kit/charts/BarChart.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatPercent } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import { periodText } from './line';

  let { risk, plain }: { risk: RiskShares; plain?: boolean } = $props();
</script>

<BarChart
  title="Share of the risk"
  subtitle="At the stated weights, {periodText(risk)}"
  horizontal
  {plain}
  categories={risk.holdings.map(({ symbol }) => (symbol === CASH ? 'Cash' : symbol))}
  series={[
    { label: 'Weight', values: risk.holdings.map(({ weight }) => weight), color: 'var(--series-muted)' },
    { label: 'Share of the risk', values: risk.holdings.map(({ share }) => share), color: 'var(--series-1)' },
  ]}
  format={(value) => formatPercent(value, 1)}
>
  {#snippet toolbar()}<Term label="share of the risk" definition={DEFINITIONS.riskShare} />{/snippet}
</BarChart>
