<script lang="ts">
  import type { Outcome } from '../../../../engine/portfolio/backtest/outcomesOf';
  import Card from '../../../kit/controls/Card.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { formatPercent, formatSignedPercent } from '../../../kit/format/number';
  import { formatWholeDollars } from '../money';

  type Row = Outcome & { label: string };

  let { rows, subtitle }: { rows: readonly Row[]; subtitle: string } = $props();

  function figure(
    key: keyof Outcome,
    label: string,
    show: (value?: number) => string,
    definition?: string,
  ): Column<Row> {
    return {
      key,
      label,
      definition,
      numeric: true,
      value: (row) => row[key],
      format: (row) => show(row[key]),
    };
  }

  const columns: Column<Row>[] = $derived([
    { key: 'label', label: 'Series', value: ({ label }) => label, wrap: true },
    figure('endValue', 'Ends at', formatWholeDollars),
    figure(
      'totalReturn',
      'Cumulative return',
      formatSignedPercent,
      'With dividends. Money paid in or out does not count as a return.',
    ),
    figure(
      'cagr',
      'Annual return (CAGR)',
      formatSignedPercent,
      'The steady yearly rate that gives the same return. It needs a year or more.',
    ),
    ...(rows.some(({ moneyWeighted }) => moneyWeighted !== undefined)
      ? [
          figure(
            'moneyWeighted',
            'Money-weighted return',
            formatSignedPercent,
            'The yearly rate that the client’s own money earned, given when it was paid in and out.',
          ),
        ]
      : []),
    figure('volatility', 'Volatility', formatPercent, 'The annualized standard deviation of daily returns.'),
    figure('maxDrawdown', 'Maximum drawdown', formatPercent, 'The deepest fall from a high to a later low.'),
  ]);
</script>

<Card flush><DataTable name="Return and risk" title="Return and risk" {subtitle} {rows} {columns} /></Card>
