<script lang="ts">
  import type { TradeRules } from '../../../../engine/portfolio/account/portfolio';
  import { defaultTaxPrice, TURNOVER_PRICE } from '../../../../engine/portfolio/planning/sheet/prices';
  import Segmented from '../../../kit/controls/Segmented.svelte';
  import Slider from '../../../kit/controls/Slider.svelte';
  import { formatPercent, formatQuantity } from '../../../kit/format/number';

  interface Props {
    rules: TradeRules;
    aim: NonNullable<TradeRules['aim']>;
    taxed: boolean;
    onchange: (change: Partial<TradeRules>) => void;
  }

  let { rules, aim, taxed, onchange }: Props = $props();

  const AIMS = [
    { value: 'drift', label: 'Drift' },
    { value: 'tracking', label: 'Tracking error' },
  ] as const;
</script>

<div class="stack tight">
  <Segmented
    label="Aim for the least"
    options={AIMS}
    value={aim}
    onchange={(picked) => onchange({ aim: picked })}
  />
  {#if aim === 'drift'}
    <p class="small muted">The list comes as near as it can to each of the target’s weights.</p>
  {:else}
    <p class="small muted">
      The list makes the account move like its target, and lets like holdings stand in for each other.
    </p>
    {#if taxed}
      <Slider
        label="Weight on tax"
        hint="At 1×, tax of 1% of the account counts as much as 2% of tracking error."
        min={0}
        max={5}
        step={0.25}
        format={(price) => `${formatQuantity(price)}×`}
        value={rules.taxPrice ?? defaultTaxPrice(rules)}
        onchange={(taxPrice) => onchange({ taxPrice })}
      />
    {/if}
    <Slider
      label="Cost of turnover"
      hint="Of each dollar traded. More gives fewer trades."
      min={0}
      max={0.02}
      step={0.0005}
      format={(price) => formatPercent(price)}
      value={rules.turnoverPrice ?? TURNOVER_PRICE}
      onchange={(turnoverPrice) => onchange({ turnoverPrice })}
    />
  {/if}
</div>
