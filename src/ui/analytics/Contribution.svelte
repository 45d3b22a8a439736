<script lang="ts">
  import type { ContributionReport, StockContribution } from '../../engine/analytics/contributionReport';
  import BarChart from '../charts/BarChart.svelte';
  import Card from '../controls/Card.svelte';
  import type { Column } from '../controls/column';
  import DataTable from '../controls/DataTable.svelte';
  import Term from '../controls/Term.svelte';
  import { formatPoints, formatSignedPercent } from '../format/number';
  import { DEFINITIONS } from './definitions';

  let { report }: { report: ContributionReport } = $props();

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

<div class="columns">
  <Card>
    <BarChart
      title="Contribution by sector"
      {subtitle}
      horizontal
      signed
      categories={report.sectors.map(({ name }) => name)}
      series={[{ label: 'Contribution', values: report.sectors.map(({ value }) => value) }]}
      format={formatPoints}
    >
      {#snippet toolbar()}<Term label="contribution" definition={DEFINITIONS.contribution} />{/snippet}
    </BarChart>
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
