<script lang="ts">
  import type { ReviewView } from '../../../../../workers/indices/reviewView';
  import type { RuleBook } from '../../../../engine/rules/ruleBook';
  import Card from '../../../kit/controls/Card.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { route, setQuery } from '../../../kit/routing/router.svelte';
  import CappingChart from './CappingChart.svelte';
  import DecisionTable from './DecisionTable.svelte';
  import Funnel from './Funnel.svelte';
  import Warnings from '../../common/Warnings.svelte';

  let { review, book }: { review: ReviewView; book: RuleBook } = $props();

  const isByIssuer = $derived(
    book.weighting.steps?.some((step) => 'unit' in step && step.unit === 'issuer') ?? false,
  );

  let everyDecision: HTMLElement;

  const options = $derived([
    { value: 'all', label: 'All securities' },
    { value: 'in', label: 'In' },
    { value: 'out', label: 'Out' },
    ...[...new Set(review.funnel.filter(({ removed }) => removed > 0).map(({ label }) => label))].map(
      (value) => ({ value, label: `Out at: ${value}` }),
    ),
  ]);
  const show = $derived(options.find(({ value }) => value === route.query.get('show'))?.value ?? 'all');
  const shown = $derived(review.decisions.filter(({ status, step }) => ['all', status, step].includes(show)));
  const changes = $derived(
    ['added', 'deleted'].flatMap((kind) => review.decisions.filter(({ change }) => change === kind)),
  );
  const nearMisses = $derived(
    review.preview?.nearMisses.flatMap(
      (miss) => review.decisions.find(({ symbol }) => symbol === miss.symbol) ?? [],
    ),
  );

  function showStep(step: string): void {
    setQuery({ show: step });
    everyDecision.scrollIntoView({ block: 'center' });
    everyDecision.querySelector('select')?.focus();
  }
</script>

<Warnings warnings={review.preview?.warnings ?? []} />

<div class="columns">
  <Card flush><Funnel steps={review.funnel} onpick={showStep} /></Card>
  <Card flush>
    <DecisionTable
      title="Additions and deletions"
      subtitle="Click a security to see every test that it took"
      rows={changes}
      height={Math.max(320, 35 * (review.funnel.length + 1))}
      empty="The members stay the same."
    />
  </Card>
</div>

{#if nearMisses}
  <Card flush>
    <DecisionTable
      title="Near misses"
      subtitle="Just short on one screen, or next in the ranking"
      rows={nearMisses}
      height={380}
      empty="No security is close to getting in."
    />
  </Card>
{/if}

{#if review.capping && review.capping.symbols.length > 0}<Card>
    <CappingChart capping={review.capping} {isByIssuer} />
  </Card>{/if}

<div bind:this={everyDecision}>
  <Card flush>
    <DecisionTable
      title="Every decision"
      subtitle="On the data of {formatDay(review.days.selection)}"
      rows={shown}
      full
      height={460}
      empty="No security is in this group."
    >
      {#snippet toolbar()}
        <div class="show">
          <Select
            label="Show"
            hideLabel
            value={show}
            {options}
            onchange={(value) => setQuery({ show: value === 'all' ? undefined : value })}
          />
        </div>
      {/snippet}
    </DecisionTable>
  </Card>
</div>

<style>
  .show {
    width: 15rem;
  }
</style>
