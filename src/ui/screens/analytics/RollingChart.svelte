<script lang="ts">
  import TimeSeriesChart from '../../kit/charts/TimeSeriesChart.svelte';
  import EmptyState from '../../kit/controls/EmptyState.svelte';
  import Segmented from '../../kit/controls/Segmented.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatPercent, formatSignedPercent } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';
  import type { LinesProps } from './line';

  let { lines, basis, ...chart }: LinesProps & { basis: string } = $props();

  let wanted = $state(1);

  const quoted = $derived(lines[0]);
  const windows = $derived(quoted.rolling);
  const own = $derived(windows.find(({ years }) => years === wanted) ?? windows.at(0));
  const format = (value: number): string => formatSignedPercent(value, 1);
</script>

{#if own}
  <TimeSeriesChart
    {...chart}
    title="Rolling {own.years}-year returns"
    subtitle="{basis}. {quoted.label}, per year: best {format(own.best)}, worst {format(
      own.worst,
    )}, average {format(own.average)}; {formatPercent(own.gains, 0)} were gains"
    series={lines.flatMap(({ label, color, rolling }) =>
      rolling
        .filter(({ years }) => years === own.years)
        .map(({ days, values }) => ({ label, color, days, values })),
    )}
    {format}
    baseline={0}
    ranges={false}
  >
    {#snippet toolbar()}
      {#if windows.length > 1}<Segmented
          label="Rolling window"
          value={own.years}
          options={windows.map(({ years }) => ({ value: years, label: `${years}Y` }))}
          onchange={(years) => (wanted = years)}
        />{/if}
      <Term label="rolling returns" definition={DEFINITIONS.rolling} />
    {/snippet}
  </TimeSeriesChart>
{:else}
  <EmptyState title="No rolling returns yet">They need at least a year of history.</EmptyState>
{/if}
