<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Target from '@lucide/svelte/icons/target';
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import type { Proposal } from '../../../../engine/portfolio/proposal';
  import { engine } from '../../../app/engine';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import EmptyState from '../../../kit/controls/EmptyState.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import { spellDates } from '../../../kit/format/date';
  import { href } from '../../../kit/routing/href';
  import CashFlowTable from './CashFlowTable.svelte';
  import DriftChart from './DriftChart.svelte';
  import { editPortfolio, editRules } from '../editPortfolio';
  import { formatSignedAmount } from '../money';
  import Notes from '../Notes.svelte';
  import { priceDates } from '../priceDates';
  import RulesPanel from './RulesPanel.svelte';
  import AccountFiguresTable from './AccountFiguresTable.svelte';
  import Story from './Story.svelte';
  import TradeTable from './TradeTable.svelte';

  interface Props {
    portfolio: Portfolio;
    proposal: Proposal;
    oneditholdings: () => void;
    onedittarget: () => void;
  }

  let { portfolio, proposal, oneditholdings, onedittarget }: Props = $props();

  const { trades, cashFlow, gains, refusal, updates } = $derived(proposal);
  const changesNothing = $derived(trades.length === 0 && Number(cashFlow.deposit) === 0);

  function apply(): Promise<boolean> {
    return editPortfolio(portfolio.id, ({ id }) => engine.rebalancedPortfolio(id), 'Rebalance applied');
  }
</script>

<Story {proposal} {oneditholdings} {onedittarget} />

{#if portfolio.target.length === 0}
  <Card>
    <EmptyState title="Choose what this account should follow" icon={Target}>
      With a target you see the drift from it, and the trades that close it.
      {#snippet actions()}<Button variant="primary" onclick={onedittarget}>Choose a target</Button>{/snippet}
    </EmptyState>
  </Card>
{:else}
  <div class="with-panel">
    <div class="stack">
      {#if refusal}
        <Notice tone="error" title="There is no trade list">
          {spellDates(refusal)}
          {#if proposal.positions.some(({ price }) => price === undefined)}
            Type the missing prices under <a href={href(['portfolios', portfolio.id, 'holdings'])}>
              Holdings
            </a>.
          {/if}
        </Notice>
      {:else}
        <Card flush>
          <TradeTable {proposal} title="Trades" subtitle={priceDates(proposal)}>
            {#snippet toolbar()}
              <Button
                variant="primary"
                icon={Check}
                disabled={changesNothing || updates.length > 0}
                onclick={apply}
              >
                Apply
              </Button>
            {/snippet}
          </TradeTable>
          <div class="totals stack tight">
            <CashFlowTable {proposal} />
            {#if gains && trades.some(({ gain }) => gain)}
              <p class="small muted">
                Estimated gains: {formatSignedAmount(gains.shortTerm)} short-term and {formatSignedAmount(
                  gains.longTerm,
                )} long-term.
                <a href={href(['portfolios', portfolio.id, 'tax'])}>See the tax estimate</a>
              </p>
            {/if}
          </div>
        </Card>
      {/if}
      <Notes notes={proposal.notes} />
    </div>
    <div class="side">
      <Card title="Against the target" flush><AccountFiguresTable {proposal} /></Card>
      <RulesPanel
        rules={portfolio.rules}
        positions={proposal.positions}
        onchange={(change) => editRules(portfolio.id, change)}
      />
    </div>
  </div>
  {#if proposal.now.drift !== undefined}
    <div class="columns">
      <Card><DriftChart {proposal} /></Card>
      <Card><DriftChart {proposal} by="sector" /></Card>
    </div>
  {/if}
{/if}

<style>
  .totals {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border-strong);
    background: var(--surface-sunken);
  }
  .columns {
    align-items: start;
  }
  .side {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr));
    align-items: start;
    gap: var(--space-4);
  }
</style>
