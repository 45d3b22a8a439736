<script lang="ts">
  import type { ContributionReport, StockContribution } from '../../../engine/analytics/contributionReport';
  import { extremes, type GroupTotal } from '../../../engine/analytics/groupTotals';
  import BarChart from '../../kit/charts/BarChart.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { formatPoints, formatSignedPercent } from '../../kit/format/number';
  import { DEFINITIONS } from './definitions';

  let { report }: { report: ContributionReport } = $props();

  /** With fewer, the card has room for stocks too. */
  const FEW_SECTORS = 7;

  const subtitle = $derived(`Percentage points of the ${formatSignedPercent(report.total)} return`);
  const columns: Column<StockContribution>[] = $derived([
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol, footer: 'Total' },
    { key: 'name', label: 'Company', value: ({ name }) => name },
    { key: 'sector', label: 'Sector', value: ({ sector }) => sector, optional: true },
    {
      key: 'value',
      label: 'Contribution',
      numeric: true,
      definition: DEFINITIONS.contribution,
      value: ({ value }) => value,
      signed: true,
      format: ({ value }) => formatPoints(value),
      footer: formatPoints(report.total),
    },
  ]);
</script>

{#snippet bars(title: string, parts: readonly GroupTotal[])}
  <BarChart
    {title}
    {subtitle}
    horizontal
    signed
    categories={parts.map(({ name }) => name)}
    series={[{ label: 'Contribution', values: parts.map(({ value }) => value) }]}
    format={formatPoints}
  >
    {#snippet toolbar()}<Term label={title} definition={DEFINITIONS.contribution} />{/snippet}
  </BarChart>
{/snippet}

<div class="columns">
  <Card>
    {@render bars('Contribution by sector', report.sectors)}
    {#if report.sectors.length < FEW_SECTORS && report.stocks.length > report.sectors.length}
      {@render bars('Best and worst stocks', extremes(report.stocks, report.sectors.length < 3 ? 5 : 3))}
    {/if}
  </Card>
  <Card flush>
    <DataTable
      name="Contribution by stock"
      title="Contribution by stock"
      {subtitle}
      rows={report.stocks}
      {columns}
      rowKey={({ symbol }) => symbol}
      sort={{ key: 'value', descending: true }}
      filterable
      height={374}
      empty="No holding moved in this period."
    />
  </Card>
</div>
