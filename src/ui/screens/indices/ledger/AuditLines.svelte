<script lang="ts">
  import type { AuditView } from '../../../../../workers/indices/auditView';
  import type { AuditLine } from '../../../../engine/index/results/auditDay';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { formatDecimal, formatQuantity, plural } from '../../../kit/format/number';
  import { PRICE_SOURCES } from '../../common/labels';
  import { reviewHref } from '../../common/links';
  import SecurityLink from '../security/SecurityLink.svelte';

  let { indexId, audit, currency }: { indexId: string; audit: AuditView; currency: string } = $props();

  function figure(
    key: 'shares' | 'price' | 'fx' | 'value',
    label: string,
    decimals: number,
  ): Column<AuditLine> {
    return {
      key,
      label,
      value: (line) => Number(line[key]),
      format: (line) => formatDecimal(line[key], decimals),
      numeric: true,
    };
  }

  const columns: Column<AuditLine>[] = $derived([
    {
      key: 'symbol',
      label: 'Security',
      value: (line) => line.symbol,
      cell: security,
      width: '24%',
      footer: 'Value of holdings',
    },
    { key: 'name', label: 'Name', value: (line) => line.name, exportOnly: true },
    { key: 'source', label: 'Price from', value: (line) => PRICE_SOURCES[line.source], optional: true },
    { key: 'currency', label: 'Currency', value: (line) => line.currency, optional: true },
    { ...figure('shares', 'Index shares', 6), term: 'indexShares' },
    figure('price', '× Price', 4),
    { ...figure('fx', '× FX', 6), format: (line) => formatQuantity(Number(line.fx), 8), term: 'fx' },
    { ...figure('value', `Value, ${currency}`, 2), footer: formatDecimal(audit.value, 2) },
  ]);
</script>

{#snippet security({ symbol, name }: AuditLine)}
  <!-- The day's level still rests on the holdings from before a review at its close. -->
  <SecurityLink {symbol} {name} href={reviewHref(indexId, audit.previous ?? audit.day, symbol)} />
{/snippet}

<DataTable
  name="Audit lines"
  title="Line by line"
  subtitle="{plural(audit.lines.length, 'holding')} at the close"
  rows={audit.lines}
  {columns}
  rowKey={(line) => line.symbol}
  filterable
/>
