<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { ReviewKey, ReviewRow } from '../../../../../workers/indices/reviewView';
  import { isoDate } from '../../../../engine/calendar/day';
  import Button from '../../../kit/controls/Button.svelte';
  import type { Option } from '../../../kit/controls/field';
  import Select from '../../../kit/controls/Select.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { navigate } from '../../../kit/routing/router.svelte';
  import { REVIEW_LABELS } from '../../common/labels';
  import { tabHref } from '../../common/links';

  interface Props {
    indexId: string;
    reviews: readonly ReviewRow[];
    current: ReviewKey;
  }

  let { indexId, reviews, current }: Props = $props();

  // Newest first. Two reviews can share a day, and then the later one stands for it.
  const options: Option<ReviewKey>[] = $derived([
    { value: 'next', label: 'Next review (preview)' },
    ...[...new Map(reviews.map(({ days, kind }) => [days.effective, kind]))]
      .map(([day, kind]) => ({ value: day, label: `${formatDay(day)} · ${REVIEW_LABELS[kind]}` }))
      .reverse(),
  ]);
  const at = $derived(options.findIndex(({ value }) => value === current));

  function show(key: ReviewKey): void {
    navigate(tabHref(indexId, 'reviews', { review: key === 'next' ? key : isoDate(key) }));
  }
</script>

<Button
  icon={ChevronLeft}
  label="Earlier review"
  disabled={at < 0 || at === options.length - 1}
  onclick={() => show(options[at + 1].value)}
/>
<Select label="Review" hideLabel value={current} {options} onchange={show} />
<Button
  icon={ChevronRight}
  label="Later review"
  disabled={at <= 0}
  onclick={() => show(options[at - 1].value)}
/>
{#if current !== 'next'}<Button onclick={() => show('next')}>Preview the next</Button>{/if}
