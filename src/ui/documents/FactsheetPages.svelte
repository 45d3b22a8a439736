<script lang="ts">
  import { describeRuleBook } from '../../engine/rulebook/describeRuleBook';
  import DrawdownTable from '../analytics/DrawdownTable.svelte';
  import { COMPOSITION_FIGURES, RELATIVE_FIGURES, TURNOVER_FIGURE } from '../analytics/figures';
  import FigureStats from '../analytics/FigureStats.svelte';
  import FiguresTable from '../analytics/FiguresTable.svelte';
  import GroupBars from '../analytics/GroupBars.svelte';
  import GrowthChart from '../analytics/GrowthChart.svelte';
  import type { IndexStory } from '../analytics/indexStory.svelte';
  import { basisText, linesOf, performanceAssumptions, periodText } from '../analytics/line';
  import TopHoldings from '../analytics/TopHoldings.svelte';
  import TrailingTable from '../analytics/TrailingTable.svelte';
  import UnderwaterChart from '../analytics/UnderwaterChart.svelte';
  import YearsChart from '../analytics/YearsChart.svelte';
  import { formatDay } from '../format/date';
  import Disclosures from './Disclosures.svelte';
  import Section from './Section.svelte';
  import Sheet from './Sheet.svelte';

  let { book, demo, view, held, assumptions }: IndexStory = $props();

  const { own, relative, currency } = $derived(view);
  const lines = $derived(linesOf(view));
  const day = $derived(formatDay(held.day));
  const sheet = $derived({ kind: 'Index factsheet', subject: book.name, asOf: `As of ${day}`, demo });
  const rules = $derived(describeRuleBook(book).filter(({ title }) => title !== 'Corporate actions'));
</script>

<Sheet {...sheet}>
  <div>
    <h1>{book.name}</h1>
    {#if book.description}<p class="muted lead">{book.description}</p>{/if}
  </div>
  <GrowthChart {lines} {currency} basis={basisText(view)} height={250} plain />
  <Section title="Trailing returns" note="To {day}; p.a. is a yearly rate">
    <TrailingTable {lines} plain />
  </Section>
  <YearsChart {lines} height={170} plain />
  <Section title="Return and risk" note={periodText(own.summary)}><FiguresTable {lines} plain /></Section>
</Sheet>

<Sheet {...sheet}>
  <Section title="Holdings" note="After the close of {day}">
    <FigureStats figures={[...COMPOSITION_FIGURES, TURNOVER_FIGURE]} values={held} />
  </Section>
  <div class="pair">
    <Section title="Largest holdings"><TopHoldings holdings={held.holdings} topTen={held.topTen} /></Section>
    <div class="stack">
      <GroupBars title="Sectors" groups={held.sectors} most={7} plain />
      <GroupBars title="Countries" groups={held.countries} most={4} plain />
    </div>
  </div>
  {#if relative}
    <Section title="Against {view.benchmarkName}" note={periodText(relative)}>
      <FigureStats figures={RELATIVE_FIGURES} values={relative} />
    </Section>
  {/if}
  <UnderwaterChart {lines} height={140} plain />
  <Section title="Deepest falls"><DrawdownTable drawdowns={own.drawdowns.slice(0, 3)} plain /></Section>
</Sheet>

<Sheet {...sheet}>
  <Section title="How the index is built">
    <dl>
      {#each rules as { title, sentences } (title)}
        <div>
          <dt>{title}</dt>
          <dd>{sentences.join(' ')}</dd>
        </div>
      {/each}
    </dl>
  </Section>
  <Disclosures assumptions={[...performanceAssumptions(view), ...assumptions]} />
</Sheet>

<style>
  .lead {
    margin-top: var(--space-1);
  }
  dl div {
    display: grid;
    grid-template-columns: 1in minmax(0, 1fr);
    padding-block: 0.3rem;
    border-top: 1px solid var(--border);
    font-size: var(--text-sm);
    break-inside: avoid;
  }
  dt {
    font-weight: 600;
  }
</style>
