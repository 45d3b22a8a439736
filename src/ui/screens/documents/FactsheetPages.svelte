<script lang="ts">
  import { describeRuleBook } from '../../../engine/rules/describeRuleBook';
  import DrawdownTable from '../analytics/DrawdownTable.svelte';
  import { COMPOSITION_FIGURES, RELATIVE_FIGURES, TURNOVER_FIGURE } from '../analytics/figures';
  import FigureStats from '../analytics/FigureStats.svelte';
  import FiguresTable from '../analytics/FiguresTable.svelte';
  import GroupBars from '../analytics/GroupBars.svelte';
  import GrowthChart from '../analytics/GrowthChart.svelte';
  import type { IndexStory } from '../analytics/indexStory.svelte';
  import { basisText, linesOf, performanceAssumptions, periodText } from '../analytics/line';
  import MonthsMap from '../analytics/MonthsMap.svelte';
  import TopHoldings from '../analytics/TopHoldings.svelte';
  import TrailingTable from '../analytics/TrailingTable.svelte';
  import UnderwaterChart from '../analytics/UnderwaterChart.svelte';
  import YearsChart from '../analytics/YearsChart.svelte';
  import { formatDay } from '../../kit/format/date';
  import Disclosures from './Disclosures.svelte';
  import KeyFacts from './KeyFacts.svelte';
  import Section from './Section.svelte';
  import Sheet from './Sheet.svelte';
  import YearsTable from './YearsTable.svelte';

  let { book, demo, view, held, assumptions }: IndexStory = $props();

  const YEARS_SHOWN = 10;

  const { own, relative, currency } = $derived(view);
  const lines = $derived(linesOf(view));
  const basis = $derived(basisText(view));
  const recent = $derived({ ...lines[0], years: own.years.slice(-YEARS_SHOWN) });
  const day = $derived(formatDay(held.day));
  const sheet = $derived({ kind: 'Index factsheet', subject: book.name, asOf: `As of ${day}`, demo });
  const rules = $derived(describeRuleBook(book).filter(({ title }) => title !== 'Corporate actions'));
</script>

<Sheet {...sheet}>
  <div>
    <h1>{book.name}</h1>
    {#if book.description}<p class="muted lead">{book.description}</p>{/if}
  </div>
  <KeyFacts {book} {view} {held} />
  <GrowthChart {lines} {currency} {basis} height={250} plain />
  <Section title="Trailing returns" note="To {day}; p.a. is a yearly rate">
    <TrailingTable {lines} plain />
  </Section>
  {#if recent.years.length > 0}
    <div class="stack tight">
      <YearsChart lines={[recent, ...lines.slice(1)]} {basis} height={170} plain />
      <YearsTable lines={[recent, ...lines.slice(1)]} />
    </div>
  {/if}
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
  <Section title="Return and risk" note={periodText(own.summary)}><FiguresTable {lines} plain /></Section>
  {#if relative}
    <Section title="Against {view.benchmarkName}" note={periodText(relative)}>
      <FigureStats figures={RELATIVE_FIGURES} values={relative} />
    </Section>
  {/if}
  <div class="pair">
    <UnderwaterChart {lines} height={140} plain />
    <Section title="Deepest falls" note="With the date on which each was made good">
      <DrawdownTable drawdowns={own.drawdowns} plain />
    </Section>
  </div>
</Sheet>

<Sheet {...sheet}>
  {#if recent.years.length > 0}<div class="months"><MonthsMap performance={recent} {basis} plain /></div>{/if}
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
  .months {
    --chart-zoom: 0.78;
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
