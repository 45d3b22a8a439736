<script module lang="ts">
  import { needsSolver } from '../../../../engine/portfolio/account/tradeRules';

  export const LOT_METHOD_NAMES = {
    fifo: 'Oldest (FIFO)',
    highest_cost: 'Highest cost',
    least_tax: 'Least tax',
  } as const;
</script>

<script lang="ts">
  import { LOT_METHODS, type TradeRules } from '../../../../engine/portfolio/account/portfolio';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { decimalText } from '../money';

  interface Props {
    rules: TradeRules;
    onchange: (change: Partial<TradeRules>) => void;
  }

  let { rules, onchange }: Props = $props();

  const TERMS = [
    ['shortTerm', 'Short-term tax rate'],
    ['longTerm', 'Long-term tax rate'],
  ] as const;
</script>

{#if !needsSolver(rules)}
  <Select
    label="Lots to sell first"
    options={LOT_METHODS.map((value) => ({ value, label: LOT_METHOD_NAMES[value] }))}
    value={rules.lotMethod}
    onchange={(lotMethod) => onchange({ lotMethod })}
  />
{/if}
<NumberField
  label="Yearly gains budget"
  hint="Net gains, before fees. The lots are then chosen for you."
  placeholder="No limit"
  unit="USD"
  optional
  min={0}
  value={rules.gainsBudget === undefined ? undefined : Number(rules.gainsBudget)}
  onchange={(budget) => onchange({ gainsBudget: budget === undefined ? undefined : decimalText(budget) })}
/>
{#each TERMS as [term, label] (term)}
  <NumberField
    {label}
    percent
    min={0}
    max={1}
    value={rules.taxRates[term]}
    onchange={(rate = 0) => onchange({ taxRates: { ...rules.taxRates, [term]: rate } })}
  />
{/each}
