<script lang="ts">
  import type { Day } from '../../../../engine/calendar/day';
  import type { ListedLine } from '../../../../engine/data/funds/listOnDay';
  import type { DataSet } from '../../../../store/records';
  import { engine } from '../../../app/engine';
  import Loaded from '../../../app/Loaded.svelte';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import EmptyState from '../../../kit/controls/EmptyState.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { toast, toastError } from '../../../kit/controls/toast.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatNumber, formatPercent, plural } from '../../../kit/format/number';

  let { dataSet }: { dataSet: DataSet } = $props();

  const MEMBERS = '';
  const CASH = '$CASH';

  let chosen = $state<string>();
  let wanted = $state<Day>();

  const view = resource(() => engine.storedList(dataSet.id, chosen, wanted), { watch: ['dataSets'] });

  const isMissing = ({ symbol, lastClose }: ListedLine): boolean =>
    lastClose === undefined && symbol !== CASH;
  const NAMES: Column<ListedLine>[] = [
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'name', label: 'Name', ifTelling: true, value: ({ name }) => name },
  ];
  const WEIGHT: Column<ListedLine> = {
    key: 'weight',
    label: 'Weight',
    numeric: true,
    value: ({ weight }) => weight,
    format: ({ weight }) => formatPercent(weight),
  };
  const SPELL: Column<ListedLine>[] = [
    { key: 'joined', label: 'Joined', day: true, value: ({ joined }) => joined },
    { key: 'left', label: 'Left', day: true, value: ({ left }) => left },
  ];
  const PRICES: Column<ListedLine> = {
    key: 'prices',
    label: 'Prices',
    value: (line) =>
      line.lastClose === undefined ? (isMissing(line) ? 'None' : '') : `To ${formatDay(line.lastClose)}`,
  };

  function copy(symbols: readonly string[]): void {
    navigator.clipboard
      .writeText(symbols.join('\n'))
      .then(() => toast(`Copied ${plural(symbols.length, 'ticker')}.`), toastError);
  }
</script>

<Loaded from={view} label="Opening">
  {#snippet children({ lists, list, days, day, lines, priced, cash })}
    {#if lists.length === 0}
      <Card>
        <EmptyState title="No funds or members yet">
          Drop a fund’s holdings file or its N-PORT filing, or a list of an index’s members over time.
        </EmptyState>
      </Card>
    {:else}
      {@const title = list === MEMBERS ? 'Index members' : list}
      {@const missing = [...new Set(lines.filter(isMissing).map(({ symbol }) => symbol))]}
      {@const tickers = new Set(lines.map(({ symbol }) => symbol)).size}
      <div class="row bottom">
        <Select
          label="List"
          value={list}
          options={lists.map((value) => ({ value, label: value || 'Index members' }))}
          onchange={(value) => ([chosen, wanted] = [value, undefined])}
        />
        {#if list === MEMBERS}
          <DateField label="Members on (blank for all)" optional bind:value={wanted} />
        {:else}
          <Select
            label="Date"
            value={day}
            options={days.map((value) => ({ value, label: formatDay(value) }))}
            onchange={(value) => (wanted = value)}
          />
        {/if}
      </div>
      <Card flush>
        <DataTable
          name={title}
          {title}
          subtitle={list === MEMBERS
            ? `${formatNumber(tickers - missing.length, 0)} of ${plural(tickers, 'ticker')} have prices. One that was only renamed needs its ticker change, under Corporate actions.`
            : `${formatPercent(priced)} of the fund is in securities that have prices, and ${formatPercent(cash)} is cash.`}
          rows={lines}
          columns={[...NAMES, ...(list === MEMBERS ? SPELL : [WEIGHT]), PRICES]}
          empty="The list has no members on that day."
          filterable
          height={640}
        >
          {#snippet toolbar()}
            {#if missing.length > 0}<Button small onclick={() => copy(missing)}>
                Copy those without prices
              </Button>{/if}
          {/snippet}
        </DataTable>
      </Card>
    {/if}
  {/snippet}
</Loaded>
