<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { withoutLastRebalance } from '../../../../engine/portfolio/edits';
  import type { Portfolio, Rebalance } from '../../../../engine/portfolio/account/portfolio';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import EmptyState from '../../../kit/controls/EmptyState.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatPercent, plural } from '../../../kit/format/number';
  import { changeAccounts } from '../trading/changeAccounts';
  import { formatAmount } from '../money';
  import TradeTable from './TradeTable.svelte';

  let { portfolio }: { portfolio: Portfolio } = $props();

  function summaryOf({ trades, deposit, driftBefore, driftAfter, washedBy }: Rebalance): string {
    if (washedBy) return `No trades. A wash sale in ${washedBy} was matched with lots here.`;
    const moved = `${deposit.startsWith('-') ? 'withdrawal' : 'deposit'} of ${formatAmount(deposit.replace('-', ''))}`;
    const drift = `Drift from ${formatPercent(driftBefore, 1)} to ${formatPercent(driftAfter, 1)}.`;
    return `${plural(trades.length, 'trade')}${Number(deposit) === 0 ? '' : ` and a ${moved}`}. ${drift}`;
  }
</script>

{#each [...portfolio.history.entries()].reverse() as [at, entry] (at)}
  <Card flush>
    <TradeTable
      proposal={{
        name: portfolio.name,
        day: entry.day,
        trades: entry.trades.map((trade) => ({ ...trade, name: '' })),
      }}
      title="Rebalance {at + 1}, on {formatDay(entry.day)}"
      subtitle={summaryOf(entry)}
    >
      {#snippet toolbar()}
        {#if at === portfolio.history.length - 1 && entry.before}
          <Button
            icon={Undo}
            onclick={() => changeAccounts([portfolio], withoutLastRebalance, 'Rebalance undone')}
          >
            Undo this rebalance
          </Button>
        {/if}
      {/snippet}
    </TradeTable>
  </Card>
{:else}
  <Card>
    <EmptyState title="No rebalances yet" icon={History}>
      Choose Apply on the Rebalance tab once the trades are placed. The list is kept here, and can be undone.
    </EmptyState>
  </Card>
{/each}
