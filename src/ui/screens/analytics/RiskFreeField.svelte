<script lang="ts">
  import type { RiskFreeRate } from '../../../engine/analytics/riskFreeRate';
  import { saveSettings, settings } from '../../app/library.svelte';
  import NumberField from '../../kit/controls/NumberField.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { formatPercent } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';

  let { inUse }: { inUse: RiskFreeRate } = $props();
</script>

<div>
  <NumberField
    label="Risk-free rate"
    inline
    percent
    optional
    min={-0.1}
    max={1}
    value={settings().riskFreeRate}
    placeholder={formatPercent(inUse.rate).replace('%', '')}
    onchange={(riskFreeRate) => saveSettings({ riskFreeRate }).catch(toastError)}
  />
  <Term label="the risk-free rate" definition={DEFINITIONS.riskFree} />
</div>

<style>
  div {
    display: flex;
    align-items: center;
  }
  div :global(input) {
    width: 5.5rem;
  }
</style>
