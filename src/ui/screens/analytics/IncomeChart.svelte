<script lang="ts">
  import type { YearOfIncome } from '../../../engine/analytics/incomeByYear';
  import { INVESTED } from '../../../engine/analytics/invested';
  import BarChart from '../../kit/charts/BarChart.svelte';
  import EmptyState from '../../kit/controls/EmptyState.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatMoney } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import { yearLabel, yearsCaption } from './line';

  let { income, currency }: { income?: readonly YearOfIncome[]; currency: string } = $props();

  const format = (value: number): string => formatMoney(value, currency, 0);
</script>

{#if !income}
  <EmptyState title="Income is not known">
    Some closes include dividends that are not listed. Import the dividends to see it.
  </EmptyState>
{:else if income.every(({ value }) => value === 0)}
  <EmptyState title="No income in this period">The data lists no dividends for these holdings.</EmptyState>
{:else}
  <BarChart
    title="Income on {format(INVESTED)}"
    subtitle={yearsCaption('Dividends paid out, before tax', income)}
    categories={income.map(yearLabel)}
    series={[{ label: 'Income', values: income.map(({ value }) => value) }]}
    {format}
  >
    {#snippet toolbar()}<Term label="income" definition={DEFINITIONS.income} />{/snippet}
  </BarChart>
{/if}
