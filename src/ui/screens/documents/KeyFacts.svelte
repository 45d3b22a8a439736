<script lang="ts">
  import { publishedLevel } from '../../../engine/index/results/publishedLevel';
  import type { IndexStory } from '../analytics/indexStory.svelte';
  import Stat from '../../kit/controls/Stat.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatNumber, formatSignedPercent } from '../../kit/format/number';

  let { book, view, held }: Pick<IndexStory, 'book' | 'view' | 'held'> = $props();

  const { from, cagr, totalReturn } = $derived(view.own.summary);
  const decimals = $derived(book.decimals.level);
</script>

<div class="stats">
  <Stat label="Level" value={formatNumber(Number(publishedLevel(view.level, decimals)), decimals)} />
  <Stat
    label={cagr === undefined ? 'Return since launch' : 'Return a year'}
    value={formatSignedPercent(cagr ?? totalReturn)}
  />
  <Stat label="Holdings" value={formatNumber(held.count, 0)} />
  <Stat label="Currency" value={view.currency} />
  <Stat label="Back-tested from" value={formatDay(from)} />
</div>
