<script lang="ts">
  import type { LookThrough } from '../../../engine/funds/lookThrough';
  import { listText } from '../../../engine/text/lists';
  import Card from '../../kit/controls/Card.svelte';
  import Stat from '../../kit/controls/Stat.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import type { Column } from '../../kit/controls/column';
  import { formatDay } from '../../kit/format/date';
  import { formatPercent, plural } from '../../kit/format/number';
  import { resource } from '../../app/resource.svelte';

  /** Shows nothing unless a fund is held whose holdings the data has. */
  let { load }: { load: () => Promise<LookThrough | undefined> } = $props();

  const result = resource(() => load(), { watch: ['dataSets', 'indices'] });
  const weight: Column<{ weight: number }> = {
    key: 'weight',
    label: 'Of the whole',
    numeric: true,
    value: (row) => row.weight,
    format: (row) => formatPercent(row.weight),
  };
</script>

{#if result.error}
  <Notice tone="error" title="The funds cannot be looked through">{result.error.message}</Notice>
{:else if result.value}
  {@const { funds, companies, sectors, overlaps, cash, unseen, shares } = result.value}
  <Card
    title="Inside the funds"
    subtitle="By the holdings of {listText(funds.map(({ name, day }) => `${name} on ${formatDay(day)}`))}."
  >
    <div class="stats">
      <Stat
        label="In {plural(companies.length, 'company', 'companies')}"
        value={formatPercent(shares.companies, 1)}
      />
      {#if companies.length > 0}<Stat
          label="The largest"
          value={formatPercent(companies[0].weight, 1)}
          note={companies[0].name}
        />{/if}
      <Stat label="Cash" value={formatPercent(cash, 1)} />
      <Stat
        label="Not seen through"
        value={formatPercent(shares.unseen, 1)}
        note={listText(
          unseen.map(({ symbol }) => symbol),
          { most: 4 },
        )}
      />
    </div>
    <DataTable
      name="Companies inside the funds"
      filterable
      rows={companies}
      rowKey={({ symbols }) => symbols[0]}
      height={360}
      columns={[
        { key: 'symbol', label: 'Ticker', value: ({ symbols }) => symbols.join(', ') },
        { key: 'name', label: 'Company', value: ({ name }) => name },
        {
          key: 'through',
          label: 'Held through',
          optional: true,
          value: ({ through }) =>
            through.map(([fund, part]) => `${fund || 'Directly'} ${formatPercent(part)}`).join(', '),
        },
        weight,
      ]}
    />
    <div class="columns">
      {#if sectors.some(({ sector }) => sector)}
        <DataTable
          plain
          name="Sectors inside the funds"
          rows={sectors}
          columns={[
            { key: 'sector', label: 'Sector', value: ({ sector }) => sector || 'Sector not known' },
            weight,
          ]}
        />
      {/if}
      {#if overlaps.length > 0}
        <DataTable
          plain
          name="Overlap between the funds"
          rows={overlaps}
          columns={[
            { key: 'funds', label: 'Funds', value: (row) => row.funds.join(' and ') },
            { key: 'companies', label: 'Companies in both', numeric: true, value: (row) => row.companies },
            {
              key: 'overlap',
              label: 'Overlap',
              definition: 'The sum of the smaller of each company’s two weights within the funds.',
              numeric: true,
              value: ({ overlap }) => overlap,
              format: ({ overlap }) => formatPercent(overlap, 1),
            },
          ]}
        />
      {/if}
    </div>
  </Card>
{/if}
