<script lang="ts">
  import type { Proposal } from '../../../engine/portfolio/proposal';
  import { lapsedHoldings, stalePrices } from '../../../engine/portfolio/stalePrices';
  import { shortList } from '../../../engine/text/lists';
  import { localDay } from '../../app/clock';
  import Notice from '../../kit/controls/Notice.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatPrice } from './money';

  interface Props {
    proposals: readonly Proposal[];
    /** Invented prices have no today to be behind. */
    invented: boolean;
    /** For a client, who cannot mend it. */
    plain?: boolean;
  }

  let { proposals, invented, plain }: Props = $props();

  const latest = $derived(Math.max(...proposals.map(({ priceDays }) => priceDays?.to ?? -Infinity)));
  const { since, old, undated, apart } = $derived(stalePrices(proposals, invented ? latest : localDay()));
  const lapsed = $derived(invented ? [] : lapsedHoldings(proposals, localDay()));
</script>

{#if since !== undefined || undated.length > 0}
  <Notice
    tone="warning"
    title={since === undefined ? 'Some prices have no date' : `Prices are as old as ${formatDay(since)}`}
  >
    {#if old.length > 0}More than a week old: {shortList(old)}.{/if}
    {#if undated.length > 0}From a file without a date: {shortList(undated)}.{/if}
    {#if apart.length > 0}<strong>
        Far from the data’s last close: {shortList(
          apart.map(
            ({ symbol, price, close }) => `${symbol} at ${formatPrice(price)} against ${formatPrice(close)}`,
          ),
          4,
        )}.
      </strong>{/if}
    Values and numbers of shares will differ at today’s prices.
    {#if !plain}Import newer prices, or type them under Holdings, before you trade.{/if}
  </Notice>
{/if}
{#if lapsed.length > 0}
  <Notice tone="warning" title="Matured or expired: {shortList(lapsed, 3)}">
    It still counts at the statement’s value.{plain ? '' : ' Replace it with what it paid, in Edit holdings.'}
  </Notice>
{/if}
