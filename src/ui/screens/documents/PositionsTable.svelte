<script lang="ts">
  import type { PositionRow } from '../../../engine/portfolio/proposal';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import { formatPercent } from '../../kit/format/number';
  import { formatWholeDollars } from '../portfolios/money';

  let { positions }: { positions: readonly PositionRow[] } = $props();

  const numeric = (label: string, format: (row: PositionRow) => string): Column<PositionRow> => ({
    key: label,
    label,
    numeric: true,
    format,
  });
  const columns: Column<PositionRow>[] = [
    { key: 'symbol', label: 'Symbol', value: ({ symbol }) => symbol },
    { key: 'name', label: 'Name', value: ({ name }) => name },
    numeric('Value now', ({ valueNow }) => formatWholeDollars(valueNow)),
    numeric('Proposed', ({ valueAfter }) => formatWholeDollars(valueAfter)),
    numeric('Weight now', ({ weightNow }) => formatPercent(weightNow)),
    numeric('Weight proposed', ({ weightAfter }) => formatPercent(weightAfter)),
    numeric('Target', ({ targetWeight }) => formatPercent(targetWeight)),
  ];
</script>

<DataTable name="Holdings, now and proposed" rows={positions} {columns} plain />
