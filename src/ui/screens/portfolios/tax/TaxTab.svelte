<script lang="ts">
  import Receipt from '@lucide/svelte/icons/receipt';
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import type { Gains } from '../../../../engine/portfolio/proposal';
  import { HARVEST_THRESHOLD } from '../../../../engine/portfolio/planning/sheet/prices';
  import type { Harvest, LotRow } from '../../../../engine/portfolio/trading/taxLots';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Badge from '../../../kit/controls/Badge.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import EmptyState from '../../../kit/controls/EmptyState.svelte';
  import Stat from '../../../kit/controls/Stat.svelte';
  import Term from '../../../kit/controls/Term.svelte';
  import { formatDay, spellDates } from '../../../kit/format/date';
  import { formatPercent } from '../../../kit/format/number';
  import { editRules } from '../editPortfolio';
  import { formatAmount, formatSignedAmount, formatWholeDollars } from '../money';
  import Loaded from '../../../app/Loaded.svelte';
  import TaxFields from './TaxFields.svelte';

  interface Props {
    portfolio: Portfolio;
    gains?: Gains;
    oneditholdings: () => void;
  }

  let { portfolio, gains, oneditholdings }: Props = $props();

  const view = resource(() => engine.portfolioLots(portfolio.id));

  const named: Column<Harvest | LotRow>[] = [
    { key: 'symbol', label: 'Ticker', value: ({ symbol }) => symbol },
    { key: 'name', label: 'Name', value: ({ name }) => name, optional: true },
    { key: 'quantity', label: 'Shares', numeric: true, value: ({ quantity }) => quantity },
  ];
  const signed = { signed: true, format: ({ gain }: Harvest | LotRow) => formatSignedAmount(gain) };
  const harvestColumns: Column<Harvest>[] = [
    ...named,
    { key: 'gain', label: 'Loss', numeric: true, value: (row) => row.gain, ...signed },
    {
      key: 'wash',
      label: 'Wash sale',
      definition:
        'A loss is disallowed if the same security is bought within 30 days before or after the sale, in any of the client’s accounts. Only this one is checked.',
      value: ({ washSale }) => washSale,
      cell: wash,
    },
  ];
  const lotColumns: Column<LotRow>[] = [
    ...named,
    { key: 'acquired', label: 'Bought on', day: true, value: ({ acquired }) => acquired },
    {
      key: 'term',
      label: 'Term',
      value: ({ longTerm, acquired }) => (longTerm ? 'Long' : acquired === undefined ? 'Unknown' : 'Short'),
    },
    {
      key: 'cost',
      label: 'Cost',
      numeric: true,
      value: ({ cost }) => cost,
      format: ({ cost }) => formatAmount(cost),
    },
    {
      key: 'value',
      label: 'Value',
      numeric: true,
      value: ({ value }) => value,
      format: ({ value }) => formatAmount(value),
    },
    { key: 'gain', label: 'Gain or loss', numeric: true, value: (row) => row.gain, ...signed },
  ];
</script>

{#snippet wash({ washSale }: Harvest)}
  {#if washSale}
    <Badge tone="warning"><Term definition={spellDates(washSale)}>At risk</Term></Badge>
  {:else}
    <span class="muted">None seen</span>
  {/if}
{/snippet}

<Loaded from={view}>
  {#snippet children({ day, lots, harvests, unrealised, realisedThisYear })}
    {#if lots.length === 0}
      <Card>
        <EmptyState title="No tax lots are known" icon={Receipt}>
          Give the holdings their cost and purchase date to estimate gains and find losses to harvest.
          {#snippet actions()}<Button onclick={oneditholdings}>Edit holdings</Button>{/snippet}
        </EmptyState>
      </Card>
    {:else}
      <div class="columns">
        <Card title="If the trades are made" subtitle="Estimates, not tax advice">
          <div class="stats">
            <Stat label="Short-term gain" value={formatSignedAmount(gains?.shortTerm)} />
            <Stat label="Long-term gain" value={formatSignedAmount(gains?.longTerm)} />
            <Stat
              label={gains?.tax.startsWith('-') ? 'Tax saved' : 'Tax'}
              value={formatAmount(gains?.tax.replace('-', ''))}
              definition="The gains at the two rates, after a loss of one kind offsets a gain of the other. A saving needs other gains to offset."
            />
          </div>
        </Card>
        <Card title="As the account stands" subtitle="Estimates on {formatDay(day)}">
          <div class="stats">
            <Stat label="Unrealized short-term" value={formatSignedAmount(unrealised.shortTerm)} />
            <Stat label="Unrealized long-term" value={formatSignedAmount(unrealised.longTerm)} />
            <Stat
              label="Realized this year"
              value={formatSignedAmount(realisedThisYear)}
              definition="By the rebalances in this portfolio’s history."
            />
          </div>
        </Card>
      </div>
      <Card>
        <div class="fields">
          <TaxFields rules={portfolio.rules} onchange={(change) => editRules(portfolio.id, change)} />
        </div>
      </Card>
      <Card flush>
        <DataTable
          name="{portfolio.name} losses to harvest"
          title="Losses worth harvesting"
          subtitle="Lots down {formatPercent(
            HARVEST_THRESHOLD.share,
            0,
          )} or more, with a loss of {formatWholeDollars(HARVEST_THRESHOLD.dollars)} or more in the security"
          rows={harvests}
          columns={harvestColumns}
          height={340}
          empty="No loss is large enough to be worth taking."
        />
      </Card>
      <Card flush>
        <DataTable
          name="{portfolio.name} tax lots"
          title="Tax lots"
          rows={lots}
          columns={lotColumns}
          rowKey={({ key }) => key}
          filterable
        />
      </Card>
    {/if}
  {/snippet}
</Loaded>
