<script lang="ts">
  import type { Day } from '../../../../engine/calendar/day';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { reviewHref } from '../../common/links';

  /** `effective` is the day of the review that is shown. */
  let { indexId, symbol, effective }: { indexId: string; symbol: string; effective: Day } = $props();

  /** These run no screen or rank, so the reasons for a member lie further back. */
  const KEEPING = ['reweight', 'triggered', 'prune'];

  const reviews = resource(() => engine.indexReviews(indexId));
  const earlier = $derived((reviews.value ?? []).filter(({ days }) => days.effective <= effective));
  const chosenOn = $derived(earlier.findLast(({ kind }) => !KEEPING.includes(kind))?.days.effective);
</script>

{#if chosenOn !== undefined && chosenOn !== effective && earlier.at(-1)?.days.effective === effective}
  <p class="small muted">
    Its screens, rank and scores are at the
    <a href={reviewHref(indexId, chosenOn, symbol)}>last selection, of {formatDay(chosenOn)}</a>.
  </p>
{/if}
