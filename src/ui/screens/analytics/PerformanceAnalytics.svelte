<script lang="ts">
  import type { Variant } from '../../../engine/rules/ruleBook';
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { route } from '../../kit/routing/router.svelte';
  import Contribution from './Contribution.svelte';
  import DrawdownTable from './DrawdownTable.svelte';
  import { RELATIVE_FIGURES, SUMMARY_FIGURES } from './figures';
  import FigureStats from './FigureStats.svelte';
  import GrowthChart from './GrowthChart.svelte';
  import IncomeChart from './IncomeChart.svelte';
  import { basisText, benchmarkNotes, linesOf, periodText, riskFreeText } from './line';
  import Loaded from '../../app/Loaded.svelte';
  import MonthsMap from './MonthsMap.svelte';
  import { periodIn } from './request';
  import RiskFreeField from './RiskFreeField.svelte';
  import RollingChart from './RollingChart.svelte';
  import TrailingTable from './TrailingTable.svelte';
  import UnderwaterChart from './UnderwaterChart.svelte';
  import YearsChart from './YearsChart.svelte';

  let { indexId, variant }: { indexId: string; variant?: Variant } = $props();

  const HEIGHT = 260;

  const range = $derived(route.query.get('range'));
  const benchmark = $derived(route.query.get('benchmark'));

  const report = resource(
    async () => {
      const [id, shown, request] = [indexId, range, { variant, benchmark }];
      const period = periodIn(shown, await engine.indexPeriod(id));
      const view = await engine.performanceView(id, { ...request, period });
      return { view, ...(await engine.attribution(id, view.variant, period)) };
    },
    { watch: ['dataSets', 'indices', 'settings'] },
  );
</script>

<Loaded from={report}>
  {#snippet children({ view, contribution, income })}
    {@const { own, relative, currency } = view}
    {@const lines = linesOf(view)}
    {@const basis = basisText(view)}
    <Card
      title="Return and risk"
      subtitle="{basis}, {periodText(own.summary)}, with {riskFreeText(view.riskFree)}"
    >
      {#snippet actions()}<RiskFreeField inUse={view.riskFree} />{/snippet}
      <FigureStats figures={SUMMARY_FIGURES} values={own.summary} beside={view.benchmark?.summary} />
      {#if relative}
        <hr />
        <div class="stack tight">
          <h3>Against {view.benchmarkName}</h3>
          <FigureStats figures={RELATIVE_FIGURES} values={relative} />
        </div>
      {/if}
      {#each benchmarkNotes(view) as note (note)}<Notice>{note}</Notice>{/each}
    </Card>
    {#if own.years.length > 0}
      <Card flush><TrailingTable {lines} /></Card>
      <div class="columns">
        <Card><GrowthChart {lines} {currency} {basis} height={HEIGHT} /></Card>
        <Card><YearsChart {lines} {basis} height={HEIGHT - 24} /></Card>
      </div>
      <Card><MonthsMap performance={own} {basis} /></Card>
      <div class="columns">
        <Card><UnderwaterChart {lines} height={200} /></Card>
        <Card flush><DrawdownTable drawdowns={own.drawdowns} /></Card>
      </div>
      <div class="columns">
        <Card><RollingChart {lines} height={HEIGHT} /></Card>
        <Card><IncomeChart {income} {currency} /></Card>
      </div>
      <Contribution report={contribution} />
    {/if}
  {/snippet}
</Loaded>
