<script lang="ts">
  import { startLevel } from '../charts/startLevel';
  import TimeSeriesChart from '../charts/TimeSeriesChart.svelte';
  import Card from '../controls/Card.svelte';
  import Progress from '../controls/Progress.svelte';
  import { formatMoney } from '../format/number';
  import type { IndexRow } from './indexRow';
  import { caption } from './labels';

  let { rows }: { rows: readonly IndexRow[] } = $props();

  const AMOUNT = 10_000;
  const HEIGHT = 280;

  const series = $derived(
    rows.flatMap(({ index, color, summary }) =>
      summary ? { label: index.book.name, color, ...summary.series } : [],
    ),
  );
  const currencies = $derived([...new Set(rows.flatMap(({ summary }) => summary?.currency ?? []))]);
  const format = (value: number): string =>
    formatMoney(value, currencies.length === 1 ? currencies[0] : '', 0);
</script>

{#if series.length > 0}
  <Card>
    <TimeSeriesChart
      title="Growth of {format(AMOUNT).trim()}"
      subtitle={caption(
        'Back-tested',
        'each index in the kind of return that the table names',
        currencies.length > 1 && 'each in its own currency',
        rows.some(({ dataSet }) => dataSet?.demo) && 'invented demo data',
      )}
      yLabel="Value"
      height={HEIGHT}
      inUrl
      {series}
      {format}
      adjust={(cut) => startLevel(cut, AMOUNT)}
    />
  </Card>
{:else if rows.some(({ fault }) => !fault)}
  <Card><div style:height="{HEIGHT + 53}px"><Progress label="Calculating" /></div></Card>
{/if}

<style>
  div {
    display: grid;
    align-content: center;
    padding-inline: 35%;
  }
</style>
