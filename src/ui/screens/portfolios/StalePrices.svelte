<script lang="ts">
  import type { Proposal } from '../../../engine/portfolio/proposal';
  import { stalePrices } from '../../../engine/portfolio/stalePrices';
  import { shortList } from '../../../engine/text/lists';
  import { localDay } from '../../app/clock';
  import Notice from '../../kit/controls/Notice.svelte';
  import { formatDay } from '../../kit/format/date';

  interface Props {
    proposals: readonly Proposal[];
    /** Invented prices have no today to be behind. */
    invented: boolean;
    /** For a client, who cannot mend it. */
    plain?: boolean;
  }

  let { proposals, invented, plain }: Props = $props();

  const latest = $derived(Math.max(...proposals.map(({ priceDays }) => priceDays?.to ?? -Infinity)));
  const { since, old, undated } = $derived(stalePrices(proposals, invented ? latest : localDay()));
</script>

{#if since !== undefined || undated.length > 0}
  <Notice
    tone="warning"
    title={since === undefined ? 'Some prices have no date' : `Prices are as old as ${formatDay(since)}`}
  >
    {#if old.length > 0}More than a week old: {shortList(old)}.{/if}
    {#if undated.length > 0}From a file without a date: {shortList(undated)}.{/if}
    Values and numbers of shares will differ at today’s prices.
    {#if !plain}Import newer prices, or type them under Holdings, before you trade.{/if}
  </Notice>
{/if}
