<script lang="ts">
  import type { HoldingsHistory } from '../../../../workers/analytics/handlers';
  import type { GroupHistory } from '../../../engine/analytics/compositionHistory';
  import BarChart from '../../kit/charts/BarChart.svelte';
  import StackedAreaChart from '../../kit/charts/StackedAreaChart.svelte';
  import TimeSeriesChart from '../../kit/charts/TimeSeriesChart.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import EmptyState from '../../kit/controls/EmptyState.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatMonth } from '../../kit/format/date';
  import { formatPercent } from '../../kit/format/number';
  import { groupColor } from '../common/groupColor';
  import { DEFINITIONS } from './definitions';

  let { history }: { history: HoldingsHistory } = $props();

  const HEIGHT = 260;

  const { days, concentration, turnovers, annualTurnover } = $derived(history);
  const format = (value: number): string => formatPercent(value, 1);
</script>

{#snippet weights(kind: string, groups: readonly GroupHistory[], colorOf?: (name: string) => string)}
  {#if groups.length > 1}
    <Card>
      <StackedAreaChart
        title="{kind} weights over time"
        subtitle="At each month’s end"
        {days}
        series={groups.map(({ name, values }) => ({ label: name, values, color: colorOf?.(name) }))}
        height={HEIGHT}
      >
        {#snippet toolbar()}<Term label="{kind} weights" definition={DEFINITIONS.groupWeights} />{/snippet}
      </StackedAreaChart>
    </Card>
  {/if}
{/snippet}

{#if history.sectors.length > 1 || history.countries.length > 1}
  <div class="columns">
    {@render weights(history.groupedBy, history.sectors, groupColor)}
    {@render weights('Country', history.countries)}
  </div>
{/if}
<div class="columns">
  <Card>
    <TimeSeriesChart
      title="Concentration over time"
      subtitle="Weight at each month’s end"
      series={[
        { label: 'Top ten', days, values: concentration.map(({ topTen }) => topTen) },
        { label: 'Largest', days, values: concentration.map(({ largest }) => largest) },
      ]}
      {format}
      baseline={0}
      ranges={false}
      height={HEIGHT}
    >
      {#snippet toolbar()}
        <Term label="concentration" definition="{DEFINITIONS.topTen} {DEFINITIONS.largest}" />
      {/snippet}
    </TimeSeriesChart>
  </Card>
  <Card>
    {#if turnovers.length > 0}
      <BarChart
        title="Turnover at each review"
        subtitle="One-way{annualTurnover === undefined
          ? ''
          : `, ${format(annualTurnover)} a year on average`}"
        categories={turnovers.map(({ day }) => formatMonth(day))}
        series={[{ label: 'Turnover', values: turnovers.map(({ value }) => value) }]}
      >
        {#snippet toolbar()}<Term label="turnover" term="turnover" />{/snippet}
      </BarChart>
    {:else}
      <EmptyState title="No turnover yet">There has been no review since the launch.</EmptyState>
    {/if}
  </Card>
</div>
