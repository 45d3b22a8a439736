<script lang="ts">
  import type { ModelView } from '../../../../workers/analytics/holdingsViewOf';
  import { classText } from '../../../engine/model/classes/assetClass';
  import { rebalancingText } from '../../../engine/model/model';
  import type { ModelLine } from '../../../engine/model/modelHoldings';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import { formatPercent } from '../../kit/format/number';
  import Section from './Section.svelte';

  let { model, from, to }: { model: ModelView; from: number; to: number } = $props();

  const riskOf = ({ symbol }: ModelLine): number | undefined =>
    model.risk?.holdings.find((one) => one.symbol === symbol)?.share;
  const percents = (
    key: string,
    label: string,
    of: (line: ModelLine) => number | undefined,
    decimals = 1,
  ): Column<ModelLine>[] =>
    model.lines.some((line) => of(line) !== undefined)
      ? [{ key, label, numeric: true, format: (line) => formatPercent(of(line), decimals) }]
      : [];

  const columns: Column<ModelLine>[] = $derived([
    {
      key: 'name',
      label: 'Holding',
      value: ({ name }) => name,
      wrap: model.lines.some(({ name }) => name.length > 40),
    },
    { key: 'symbol', label: 'Ticker', value: ({ kind, symbol }) => (kind === 'security' ? symbol : '') },
    {
      key: 'class',
      label: 'Asset class',
      value: ({ classified, group }) => (classified && !classified.split ? classText(classified) : group),
    },
    ...percents('expenses', 'Expenses', ({ expenseRatio }) => expenseRatio, 2),
    ...percents('risk', 'Share of the risk', riskOf),
    ...percents('weight', 'Weight', ({ stated }) => stated),
  ]);
</script>

<Section title="Holdings{from > 0 ? ', continued' : ''}" note="Stated weights, {rebalancingText(model)}">
  <DataTable name="Holdings" rows={model.lines.slice(from, to)} {columns} plain />
</Section>
