<script lang="ts">
  import type { Summary } from '../../../engine/analytics/summarise';
  import { publishedLevel } from '../../../engine/index/results/publishedLevel';
  import type { IndexStory } from '../analytics/indexStory.svelte';
  import { netOf } from '../analytics/line';
  import Stat from '../../kit/controls/Stat.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatNumber, formatPercent, formatSignedPercent } from '../../kit/format/number';

  let { book, view, held }: Pick<IndexStory, 'book' | 'view' | 'held'> = $props();

  const { from, cagr, maxDrawdown } = $derived(netOf(view).own.summary);
  const label = $derived(cagr === undefined ? 'Return' : 'Return a year');
  const returnIn = (summary: Summary): string => formatSignedPercent(summary.cagr ?? summary.totalReturn);
  const decimals = $derived(book.decimals.level);
</script>

<div class="stats">
  {#if !view.isModel}<Stat
      label="Level"
      value={formatNumber(Number(publishedLevel(view.level, decimals)), decimals)}
    />{/if}
  <Stat label="{label}{view.afterFee ? ', before fee' : ''}" value={returnIn(view.own.summary)} />
  {#if view.afterFee}<Stat label="{label}, after fee" value={returnIn(view.afterFee.own.summary)} />{/if}
  {#if view.isModel}<Stat
      label="Deepest fall{view.afterFee ? ', after fee' : ''}"
      value={formatPercent(maxDrawdown, 1)}
    />{/if}
  <Stat label="Holdings" value={formatNumber(held.count, 0)} />
  {#if !view.afterFee}<Stat label="Currency" value={view.currency} />{/if}
  <Stat label="Back-tested from" value={formatDay(from)} />
</div>
