<script lang="ts">
  import type { ReviewView } from '../../../../../workers/indices/reviewView';
  import { GLOSSARY } from '../../../kit/controls/glossary';
  import Stat from '../../../kit/controls/Stat.svelte';
  import Term from '../../../kit/controls/Term.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatNumber, formatPercent } from '../../../kit/format/number';

  let { review }: { review: ReviewView } = $props();

  const STAGES = [
    ['selection', 'Selection'],
    ['weight', 'Weights'],
    ['pricing', 'Pricing'],
    ['effective', 'Effective'],
  ] as const;

  const days = $derived(review.preview?.scheduled ?? review.days);
</script>

<div class="columns">
  <ol aria-label="The review's four days">
    {#each STAGES as [stage, label] (stage)}
      <li>
        <span class="small muted"><Term term="{stage}Day">{label}</Term></span>
        <p>{formatDay(days[stage])}</p>
      </li>
    {/each}
  </ol>
  <div class="figures">
    <Stat label="Members" value={formatNumber(review.members, 0)} />
    <Stat label="Added" value={formatNumber(review.additions.length, 0)} />
    <Stat label="Deleted" value={formatNumber(review.deletions.length, 0)} />
    <Stat label="Turnover" value={formatPercent(review.turnover, 1)} definition={GLOSSARY.turnover} />
  </div>
</div>

<style>
  .columns {
    align-items: end;
    column-gap: 3rem;
  }
  ol,
  .figures {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
  }
  ol {
    padding: var(--space-1) 0 0 var(--space-1);
    list-style: none;
  }
  li {
    position: relative;
    padding: var(--space-2) var(--space-2) 0 0;
    border-top: 2px solid var(--border);
  }
  li:last-child {
    border-color: transparent;
  }
  li::before {
    position: absolute;
    top: -6px;
    left: 0;
    width: 10px;
    height: 10px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    content: '';
  }
  li:last-child::before {
    background: var(--accent);
  }
  p {
    font-weight: 600;
  }
</style>
