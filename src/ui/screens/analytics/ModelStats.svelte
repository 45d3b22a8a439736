<script lang="ts">
  import type { HoldingsView } from '../../../../workers/analytics/handlers';
  import { shortList } from '../../../engine/text/lists';
  import Stat from '../../kit/controls/Stat.svelte';
  import { formatNumber, formatPercent } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import { expensesText } from './figures';

  let { held }: { held: HoldingsView } = $props();

  const expenses = $derived(held.model?.expenses);
</script>

<div class="stats">
  <Stat label="Holdings" value={formatNumber(held.count, 0)} />
  {#if expenses}
    <Stat
      label="Fund expenses a year"
      definition={DEFINITIONS.expenseRatio}
      value={expensesText(expenses)}
      note={expenses.unknown.length > 0
        ? `Not known for ${shortList(expenses.unknown, 3)}, ${formatPercent(expenses.unknownWeight, 0)} of the model`
        : undefined}
    />
  {/if}
  {#if held.dividendYield !== undefined}
    <Stat label="Yield" definition={DEFINITIONS.dividendYield} value={formatPercent(held.dividendYield)} />
  {/if}
  {#if held.annualTurnover !== undefined}
    <Stat
      label="Turnover a year"
      definition={DEFINITIONS.annualTurnover}
      value={formatPercent(held.annualTurnover, 1)}
    />
  {/if}
</div>
