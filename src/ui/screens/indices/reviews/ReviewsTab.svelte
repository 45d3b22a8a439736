<script lang="ts">
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Loaded from '../../../app/Loaded.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { route } from '../../../kit/routing/router.svelte';
  import { REVIEW_LABELS } from '../../common/labels';
  import { dayWithin } from '../../common/links';
  import ReviewDetail from './ReviewDetail.svelte';
  import ReviewPicker from './ReviewPicker.svelte';
  import ReviewSummary from './ReviewSummary.svelte';
  import ReviewTable from './ReviewTable.svelte';
  import SecurityDialog from '../security/SecurityDialog.svelte';
  import type { TabProps } from '../tab';

  let { indexId, book, summary }: TabProps = $props();

  const key = $derived(route.query.get('review') === 'next' ? 'next' : dayWithin('review', summary));
  const symbol = $derived(route.query.get('security'));
  const reviews = resource(() => engine.indexReviews(indexId));
  const chosen = resource(() => engine.indexReview(indexId, key));
  const review = $derived(chosen.value);

  const heading = $derived.by(() => {
    if (review && !review.preview)
      return { title: `${REVIEW_LABELS[review.kind]} on ${formatDay(review.days.effective)}` };
    if (key !== 'next') return { title: 'Review' };
    const unscheduled = review?.preview && !review.preview.scheduled;
    return {
      title: unscheduled ? 'If there were a review today' : 'Preview of the next review',
      subtitle: `On the data up to ${formatDay(summary.to)}. ${unscheduled ? 'This rule book schedules none.' : 'The outcome can still change.'}`,
    };
  });
</script>

<Card {...heading}>
  {#snippet actions()}<ReviewPicker
      {indexId}
      reviews={reviews.value ?? []}
      current={review?.key ?? key}
    />{/snippet}
  <Loaded from={chosen}>
    {#snippet children(review)}<ReviewSummary {review} />{/snippet}
  </Loaded>
</Card>

{#if review}
  <ReviewDetail {review} {book} />
  <Card flush><ReviewTable {indexId} reviews={reviews.value ?? []} current={review.key} /></Card>
{/if}

{#if symbol}<SecurityDialog {indexId} reviewKey={key} {symbol} />{/if}
