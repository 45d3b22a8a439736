<script lang="ts">
  import type { SecurityRow } from '../../../../../workers/data/gridHandlers';
  import type { SecurityField } from '../../../../../workers/data/typedCells';
  import { PRICE_BASES, SECURITY_TYPES } from '../../../../engine/data/market/marketData';
  import type { DataSet } from '../../../../store/records';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import { plural } from '../../../kit/format/number';
  import FreeFileList from '../import/FreeFileList.svelte';
  import EditableGrid from './EditableGrid.svelte';
  import { periodText } from '../periodText';

  let { dataSet }: { dataSet: DataSet } = $props();

  const FIELDS: readonly {
    key: SecurityField;
    label: string;
    options?: readonly string[];
    blank?: string;
  }[] = [
    { key: 'name', label: 'Name' },
    { key: 'type', label: 'Type', options: SECURITY_TYPES, blank: 'common' },
    { key: 'sector', label: 'Sector' },
    { key: 'assetClass', label: 'Asset class' },
    { key: 'exchange', label: 'Exchange' },
    { key: 'listingCountry', label: 'Listed in' },
    { key: 'domicile', label: 'Domicile' },
    { key: 'currency', label: 'Currency', blank: 'USD' },
    { key: 'priceBasis', label: 'Closes are', options: PRICE_BASES, blank: 'traded' },
    { key: 'issuer', label: 'Issuer' },
    { key: 'cik', label: 'SEC number (CIK)' },
    { key: 'description', label: 'Description' },
  ];

  const rows = resource(() => engine.securityRows(dataSet.id), { watch: ['dataSets'] });
  const unclassified = $derived(
    rows.value?.filter(
      ({ sector, type, firstDay }) =>
        !sector && firstDay !== undefined && type !== 'etf' && type !== 'benchmark',
    ) ?? [],
  );
  const companies = $derived([
    ...new Map(unclassified.flatMap(({ symbol, cik }) => (cik ? [[cik, { symbol, cik }]] : []))).values(),
  ]);
</script>

<EditableGrid
  title="Securities"
  subtitle="Type in a cell, or paste a block from a spreadsheet"
  {rows}
  columns={[
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    ...FIELDS.map(({ key, label, options, blank }) => ({
      key,
      label,
      value: (row: SecurityRow) => row[key] ?? blank,
      editable: options ?? true,
    })),
    { key: 'closes', label: 'Closes', value: (row) => periodText(row) || 'None' },
  ]}
  nameOf={({ symbol }) => symbol}
  onedit={(cells) =>
    engine.editSecurityCells(
      dataSet.id,
      cells.map(({ row, key, text }) => ({ symbol: row.symbol, field: key as SecurityField, text })),
    )}
  ondelete={({ symbol }) => engine.deleteSecurity(dataSet.id, symbol)}
  empty="No securities yet. Add a file of prices."
/>

{#if unclassified.length > 0 && !dataSet.demo}
  <Card
    title="{plural(unclassified.length, 'security has', 'securities have')} no sector"
    subtitle="These free files fill in blanks, and change nothing that you typed. Drop them on this page."
  >
    <FreeFileList
      files={companies.length > 0
        ? ['submissions', 'directories']
        : ['tickers', 'submissions', 'directories']}
      companies={companies.length <= 12 ? companies : []}
    />
  </Card>
{/if}
