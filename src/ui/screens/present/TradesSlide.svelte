<script lang="ts">
  import type { Proposal, ProposedTrade } from '../../../engine/portfolio/proposal';
  import Loaded from '../../app/Loaded.svelte';
  import SectorShift from '../analytics/SectorShift.svelte';
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Badge from '../../kit/controls/Badge.svelte';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import Stat from '../../kit/controls/Stat.svelte';
  import { formatPercent, formatQuantity, plural } from '../../kit/format/number';
  import { formatWholeDollars } from '../portfolios/money';
  import { priceDates } from '../portfolios/priceDates';
  import OpenAccount from './OpenAccount.svelte';

  let { portfolioId, hidden, room }: { portfolioId?: string; hidden: boolean; room: number } = $props();

  const MASK = '•••••';

  const loaded = resource(() =>
    portfolioId === undefined ? undefined : engine.portfolioProposal(portfolioId),
  );

  const dollars = (amount: string | number | undefined): string =>
    hidden ? MASK : formatWholeDollars(amount);
  const shift = (from?: number, to?: number): string => `${formatPercent(from, 1)} → ${formatPercent(to, 1)}`;
  const unsigned = (text: string): number => Math.abs(Number(text));

  function columnsOf({ positions }: Proposal): Column<ProposedTrade>[] {
    const bySymbol = new Map(positions.map((position) => [position.symbol, position]));
    return [
      { key: 'security', label: 'Security', cell: security },
      {
        key: 'weight',
        label: 'Weight',
        numeric: true,
        format: ({ symbol }) => shift(bySymbol.get(symbol)?.weightNow, bySymbol.get(symbol)?.weightAfter),
      },
      // With its public price, a number of shares would give the amount away.
      {
        key: 'shares',
        label: 'Shares',
        numeric: true,
        format: ({ quantity }) => (hidden ? MASK : formatQuantity(unsigned(quantity))),
      },
      { key: 'amount', label: 'Amount', numeric: true, format: ({ amount }) => dollars(unsigned(amount)) },
    ];
  }
</script>

{#snippet security({ symbol, name, quantity }: ProposedTrade)}
  {@const sells = quantity.startsWith('-')}
  <div class="security">
    <Badge tone={sells ? 'negative' : 'positive'}>{sells ? 'Sell' : 'Buy'}</Badge>
    <strong>{symbol}</strong>
    {#if name !== symbol}<span class="muted">{name}</span>{/if}
  </div>
{/snippet}

{#if portfolioId === undefined}
  <OpenAccount />
{:else}
  <Loaded from={loaded}>
    {#snippet children(proposal)}
      {@const { name, now, after, trades, targetName, refusal } = proposal}
      <div class="stats">
        <Stat label={name} value={dollars(proposal.totalValue)} note={priceDates(proposal)} />
        <Stat label="Drift from the target" value={shift(now.drift, after.drift)} note={targetName} />
        <Stat label="Tracking error (est.)" value={shift(now.trackingError, after.trackingError)} />
        <Stat label="Yearly income (est.)" value={dollars(after.income)} note="Now {dollars(now.income)}" />
      </div>
      {#if refusal}
        <Notice tone="warning" title="No trades can be proposed">{hidden ? '' : refusal}</Notice>
      {:else}
        <div class="split">
          <div class="stack tight">
            <h2>{plural(trades.length, 'trade')}, with {dollars(proposal.cashFlow.fees)} in fees</h2>
            <DataTable
              name="Proposed trades"
              rows={trades}
              columns={columnsOf(proposal)}
              plain
              empty="No trades are needed."
            />
          </div>
          <SectorShift {proposal} most={Math.floor((room - 150) / 38) - 1} />
        </div>
      {/if}
    {/snippet}
  </Loaded>
{/if}

<style>
  .stats {
    grid-template-columns: repeat(auto-fit, minmax(13.5rem, 1fr));
  }
  .security {
    max-width: 46cqw;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
