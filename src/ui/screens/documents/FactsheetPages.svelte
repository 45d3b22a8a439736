<script lang="ts">
  import { describeRuleBook } from '../../../engine/rules/describeRuleBook';
  import Correlations from '../analytics/Correlations.svelte';
  import DrawdownTable from '../analytics/DrawdownTable.svelte';
  import { COMPOSITION_FIGURES, RELATIVE_FIGURES, TURNOVER_FIGURE } from '../analytics/figures';
  import FigureStats from '../analytics/FigureStats.svelte';
  import FiguresTable from '../analytics/FiguresTable.svelte';
  import GroupBars from '../analytics/GroupBars.svelte';
  import GrowthChart from '../analytics/GrowthChart.svelte';
  import type { IndexStory } from '../analytics/indexStory.svelte';
  import {
    againstText,
    basisText,
    fallsCaption,
    linesOf,
    netOf,
    performanceAssumptions,
    periodText,
    rowsOf,
    withFee,
  } from '../analytics/line';
  import MonthsMap from '../analytics/MonthsMap.svelte';
  import RiskShares from '../analytics/RiskShares.svelte';
  import TopHoldings from '../analytics/TopHoldings.svelte';
  import TrailingTable from '../analytics/TrailingTable.svelte';
  import UnderwaterChart from '../analytics/UnderwaterChart.svelte';
  import YearsChart from '../analytics/YearsChart.svelte';
  import { formatDay, spellDates } from '../../kit/format/date';
  import { groupColor } from '../common/groupColor';
  import Disclosures from './Disclosures.svelte';
  import FactsheetModel from './FactsheetModel.svelte';
  import KeyFacts from './KeyFacts.svelte';
  import Section from './Section.svelte';
  import Sheet from './Sheet.svelte';
  import YearsTable from './YearsTable.svelte';

  let { book, demo, view, held, assumptions }: IndexStory = $props();

  const YEARS_SHOWN = 10;
  /** With more holdings, their table fills the page. */
  const MOST_CHARTED = 5;
  const MOST_CORRELATED = 7;

  const { own, relative } = $derived(netOf(view));
  const lines = $derived(linesOf(view));
  const rows = $derived(rowsOf(view));
  const basis = $derived(withFee(basisText(view), view));
  const recent = $derived({ ...lines[0], years: own.years.slice(-YEARS_SHOWN) });
  const isGrouped = $derived(held.sectors.length + held.countries.length > 0);
  const risk = $derived(held.model?.risk);
  // Each further line takes a row in two tables, and the first page must hold them all.
  const squeeze = $derived(11 * Math.max(lines.length + rows.length - 4, 0) + 8 * view.origin.length);
  const day = $derived(formatDay(held.day));
  const sheet = $derived({
    kind: `${view.subject} factsheet`,
    subject: book.name,
    asOf: `As of ${day}`,
    demo,
  });
  const rules = $derived(describeRuleBook(book).filter(({ title }) => title !== 'Corporate actions'));
</script>

{#snippet falls()}
  <div class="pair">
    <UnderwaterChart {lines} height={140} plain />
    <Section title="Deepest falls" note={fallsCaption(view)}>
      <DrawdownTable {view} plain />
    </Section>
  </div>
{/snippet}

<Sheet {...sheet}>
  <div>
    <h1>{book.name}</h1>
    {#if book.description}<p class="muted lead">{book.description}</p>{/if}
  </div>
  <KeyFacts {book} {view} {held} />
  <GrowthChart {lines} currency={view.currency} {basis} height={250 - squeeze} plain />
  {#if view.origin.length > 0}<p class="small muted">{spellDates(view.origin.join(' '))}</p>{/if}
  <Section title="Trailing returns" note="To {day}">
    <TrailingTable lines={rows} plain />
  </Section>
  {#if recent.years.length > 0}
    <div class="stack tight">
      <YearsChart lines={[recent, ...lines.slice(1)]} {basis} height={170 - squeeze} plain />
      <YearsTable lines={[recent, ...lines.slice(1)]} />
    </div>
  {/if}
</Sheet>

<Sheet {...sheet}>
  {#if held.model}
    <FactsheetModel {held} model={held.model} />
  {:else}
    <Section
      title="Holdings"
      note="After the close of {day}. Weights are set at each review, and drift with prices until the next."
    >
      <FigureStats figures={[...COMPOSITION_FIGURES, TURNOVER_FIGURE]} values={held} />
    </Section>
    <div class:pair={isGrouped}>
      <Section title="Largest holdings">
        <TopHoldings holdings={held.holdings} topTen={held.topTen} />
      </Section>
      {#if isGrouped}<div class="stack">
          {#if held.sectors.length > 0}<GroupBars
              title={held.groupedBy === 'Sector' ? 'Sectors' : 'Asset classes'}
              groups={held.sectors}
              colorOf={groupColor}
              most={7}
              plain
            />{/if}
          {#if held.countries.length > 0}<GroupBars
              title="Countries"
              groups={held.countries}
              most={4}
              plain
            />{/if}
        </div>{/if}
    </div>
  {/if}
  <Section title="Return and risk" note={periodText(own.summary)}>
    <FiguresTable lines={rows} plain />
  </Section>
  {#if relative}
    <Section title={againstText(view)} note={periodText(relative)}>
      <FigureStats figures={RELATIVE_FIGURES} values={relative} />
    </Section>
  {/if}
  {#if !held.model}
    {@render falls()}
  {:else if risk && risk.correlations.symbols.length > 1 && risk.holdings.length <= MOST_CHARTED}
    <div class="pair"><RiskShares {risk} plain /><Correlations {risk} plain /></div>
  {:else if risk && risk.holdings.length > MOST_CHARTED && risk.holdings.length <= MOST_CORRELATED}
    <div class="months"><Correlations {risk} plain /></div>
  {/if}
</Sheet>

<Sheet {...sheet}>
  {#if held.model}{@render falls()}{/if}
  {#if recent.years.length > 0}<div class="months">
      <MonthsMap performance={recent} {basis} plain />
    </div>{/if}
  {#if !held.model}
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
  {/if}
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
