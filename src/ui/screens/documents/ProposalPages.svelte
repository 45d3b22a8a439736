<script lang="ts" module>
  import type { Proposal } from '../../../engine/portfolio/proposal';
  import type { Line } from '../analytics/line';

  export interface ProposalStory {
    readonly proposal: Proposal;
    /** Today's holdings and the target through time. Empty without a price history. */
    readonly lines: readonly Line[];
    readonly demo: boolean;
    readonly assumptions: readonly string[];
  }
</script>

<script lang="ts">
  import FiguresTable from '../analytics/FiguresTable.svelte';
  import GrowthChart from '../analytics/GrowthChart.svelte';
  import { periodText } from '../analytics/line';
  import SectorShift from '../analytics/SectorShift.svelte';
  import TrailingTable from '../analytics/TrailingTable.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import Stat from '../../kit/controls/Stat.svelte';
  import { formatPercent, formatQuantity } from '../../kit/format/number';
  import CashFlowTable from '../portfolios/rebalance/CashFlowTable.svelte';
  import DriftChart from '../portfolios/rebalance/DriftChart.svelte';
  import { formatAmount, formatSignedAmount, formatWholeDollars } from '../portfolios/money';
  import { priceDates } from '../portfolios/priceDates';
  import AccountFiguresTable from '../portfolios/rebalance/AccountFiguresTable.svelte';
  import TradeTable from '../portfolios/rebalance/TradeTable.svelte';
  import Disclosures from './Disclosures.svelte';
  import PositionsTable from './PositionsTable.svelte';
  import Section from './Section.svelte';
  import Sheet from './Sheet.svelte';

  let { proposal, lines, demo, assumptions }: ProposalStory = $props();

  const POSITIONS_SHOWN = 20;
  const TRADES_A_SHEET = 32;
  const TRADES_BESIDE_CHART = 12;

  const { name, targetName, now, after, trades, gains, untraded, refusal, cashFlow } = $derived(proposal);
  const sheet = $derived({ kind: 'Client proposal', subject: name, asOf: priceDates(proposal), demo });
  const positions = $derived(
    proposal.positions.filter((row) => row.quantityNow !== 0 || row.quantityAfter !== 0),
  );
  const tradeSheets = $derived(
    Array.from({ length: Math.ceil(trades.length / TRADES_A_SHEET) }, (_, at) => at * TRADES_A_SHEET),
  );
</script>

<Sheet {...sheet}>
  <div>
    <h1>{name}</h1>
    <p class="muted lead">
      {targetName ? `A proposal to follow ${targetName}` : 'No target has been chosen'}
    </p>
  </div>
  {#if refusal}<Notice tone="warning" title="No trades can be proposed">{refusal}</Notice>{/if}
  <div class="stats">
    <Stat label="Account value" value={formatWholeDollars(proposal.totalValue)} />
    <Stat
      label="Drift from the target"
      value="{formatPercent(now.drift, 1)} to {formatPercent(after.drift, 1)}"
    />
    <Stat label="Trades" value={formatQuantity(trades.length)} />
    <Stat label="Fees" value={formatAmount(cashFlow.fees)} />
    {#if gains}<Stat label="Realized gain (est.)" value={formatSignedAmount(gains.net)} />{/if}
  </div>
  <div class="pair">
    <Section title="Now and after the trades">
      <AccountFiguresTable {proposal} plain />
      <p class="small muted lead">
        Drift is the part of the account that differs from the target. Active share is the same without cash.
        Tracking error is how far a year’s return may typically stray from the target’s.
      </p>
    </Section>
    <SectorShift {proposal} most={5} />
  </div>
  {#if lines.length > 0}
    <GrowthChart
      {lines}
      currency="USD"
      basis="Had today’s holdings been held throughout, with dividends reinvested"
      height={230}
      plain
    />
    <TrailingTable {lines} wholeLabel="Whole period" plain />
    <Section title="Return and risk" note={periodText(lines[0].summary)}>
      <FiguresTable {lines} plain />
    </Section>
  {/if}
</Sheet>

{#each tradeSheets as first (first)}
  {@const part = trades.slice(first, first + TRADES_A_SHEET)}
  <Sheet {...sheet}>
    <Section
      title="Proposed trades"
      note={tradeSheets.length > 1 ? `${first + 1} to ${first + part.length} of ${trades.length}` : undefined}
    >
      <TradeTable proposal={{ name, day: proposal.day, trades: part }} plain />
    </Section>
    {#if first === tradeSheets.at(-1)}
      <Section title="Cash"><CashFlowTable {proposal} /></Section>
      {#if gains}
        <Section title="Estimated gains and tax">
          <p>
            Short-term {formatSignedAmount(gains.shortTerm)} and long-term {formatSignedAmount(
              gains.longTerm,
            )}, for a tax
            {Number(gains.tax) < 0 ? 'saving' : 'bill'} of about {formatAmount(gains.tax.replace('-', ''))}.
            These are estimates, not tax advice.
          </p>
        </Section>
      {/if}
      {#if part.length <= TRADES_BESIDE_CHART}<DriftChart {proposal} plain />{/if}
    {/if}
  </Sheet>
{/each}

<Sheet {...sheet}>
  <Section
    title="Holdings, now and proposed"
    note={positions.length > POSITIONS_SHOWN
      ? `The ${POSITIONS_SHOWN} largest of ${positions.length}`
      : undefined}
  >
    <PositionsTable positions={positions.slice(0, POSITIONS_SHOWN)} />
  </Section>
  {#if untraded.length > 0}
    <Section title="Left alone">
      <ul>
        {#each untraded as { holding, reason }, at (at)}
          <li>
            {holding.name || holding.symbol}{holding.value ? `, ${formatAmount(holding.value)}` : ''}: {reason}
          </li>
        {/each}
      </ul>
    </Section>
  {/if}
  <Disclosures {assumptions} />
</Sheet>

<style>
  .lead {
    margin-top: var(--space-1);
  }
</style>
