<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Wallet from '@lucide/svelte/icons/wallet';
  import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
  import type { Proposal } from '../../../engine/portfolio/proposal';
  import { engine } from '../../app/engine';
  import { library } from '../../app/library.svelte';
  import { resource } from '../../app/resource.svelte';
  import Badge from '../../kit/controls/Badge.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import EmptyState from '../../kit/controls/EmptyState.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatPercent, plural } from '../../kit/format/number';
  import { href } from '../../kit/routing/href';
  import DemoBadge from '../../kit/controls/DemoBadge.svelte';
  import { onDemo } from './onDemo';
  import { formatWholeDollars } from './money';

  const proposals = resource(async () => {
    const ids = library.portfolios.map(({ id }) => id);
    const results = await Promise.allSettled(ids.map((id) => engine.portfolioProposal(id)));
    return new Map(ids.map((id, at) => [id, results[at]]));
  });

  function proposalOf({ id }: Portfolio): Proposal | undefined {
    const result = proposals.value?.get(id);
    return result?.status === 'fulfilled' ? result.value : undefined;
  }

  function statusOf(portfolio: Portfolio): {
    text: string;
    tone: 'neutral' | 'accent' | 'positive' | 'warning';
  } {
    const proposal = proposalOf(portfolio);
    if (!proposals.value?.has(portfolio.id)) return { text: 'Calculating', tone: 'neutral' };
    if (portfolio.target.length === 0) return { text: 'No target', tone: 'neutral' };
    if (!proposal || proposal.refusal) return { text: 'Needs attention', tone: 'warning' };
    if (proposal.updates.length > 0)
      return { text: plural(proposal.updates.length, 'corporate action'), tone: 'warning' };
    const { length } = proposal.trades;
    return length > 0
      ? { text: plural(length, 'trade'), tone: 'accent' }
      : { text: 'On target', tone: 'positive' };
  }

  function figure(
    read: (proposal: Proposal) => number | undefined,
    show: (value?: number) => string,
  ): Pick<Column<Portfolio>, 'numeric' | 'value' | 'format'> {
    const value = (portfolio: Portfolio): number | undefined => {
      const proposal = proposalOf(portfolio);
      return proposal && read(proposal);
    };
    return { numeric: true, value, format: (portfolio) => show(value(portfolio)) };
  }

  const columns: Column<Portfolio>[] = [
    { key: 'name', label: 'Portfolio', value: ({ name }) => name, cell: name },
    { key: 'target', label: 'Target', value: (portfolio) => proposalOf(portfolio)?.targetName },
    { key: 'value', label: 'Value', ...figure(({ totalValue }) => totalValue, formatWholeDollars) },
    { key: 'cash', label: 'Cash', optional: true, ...figure(({ now }) => now.cash, formatWholeDollars) },
    { key: 'drift', label: 'Drift', term: 'drift', ...figure(({ now }) => now.drift, formatPercent) },
    {
      key: 'tracking',
      label: 'Tracking error',
      term: 'trackingError',
      optional: true,
      ...figure(({ now }) => now.trackingError, formatPercent),
    },
    {
      key: 'priced',
      label: 'Prices as of',
      day: true,
      optional: true,
      value: (portfolio) => proposalOf(portfolio)?.priceDays?.to,
    },
    {
      key: 'rebalanced',
      label: 'Last rebalance',
      day: true,
      optional: true,
      value: ({ history }) => history.at(-1)?.day,
      format: ({ history }) => (history.length > 0 ? formatDay(history[history.length - 1].day) : 'Never'),
    },
    { key: 'status', label: 'Status', value: (portfolio) => statusOf(portfolio).text, cell: status },
  ];
</script>

{#snippet name(portfolio: Portfolio)}
  <a href={href(['portfolios', portfolio.id])}>{portfolio.name}</a>
  {#if onDemo(portfolio)}<DemoBadge />{/if}
{/snippet}

{#snippet status(portfolio: Portfolio)}
  {@const { text, tone } = statusOf(portfolio)}
  <Badge {tone}>{text}</Badge>
{/snippet}

<PageHeader title="Portfolios">
  {#snippet meta()}Client accounts against their targets. They never leave this machine.{/snippet}
  {#snippet actions()}
    <Button variant="primary" icon={Plus} href={href(['portfolios', 'new'])}>New portfolio</Button>
  {/snippet}
</PageHeader>

<Card flush>
  {#if library.portfolios.length > 0}
    <DataTable
      name="Portfolios"
      rows={library.portfolios}
      {columns}
      rowKey={({ id }) => id}
      sort={{ key: 'name' }}
      filterable
    />
  {:else}
    <EmptyState title="No portfolios yet" icon={Wallet}>
      Choose New portfolio to import a broker’s positions file, type some holdings, or start from cash.
    </EmptyState>
  {/if}
</Card>

<style>
  a {
    font-weight: 500;
  }
</style>
