<script lang="ts">
  import type { Variant } from '../../../engine/rules/ruleBook';
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import { route } from '../../kit/routing/router.svelte';
  import { benchmarkParts } from '../common/benchmarkParts';
  import Contribution from './Contribution.svelte';
  import DrawdownTable from './DrawdownTable.svelte';
  import { RELATIVE_FIGURES } from './figures';
  import FeeField from './FeeField.svelte';
  import FigureStats from './FigureStats.svelte';
  import IncomeChart from './IncomeChart.svelte';
  import {
    againstText,
    basisText,
    benchmarkNotes,
    linesOf,
    netOf,
    periodText,
    riskFreeText,
    rowsOf,
    withFee,
  } from './line';
  import Loaded from '../../app/Loaded.svelte';
  import MonthsMap from './MonthsMap.svelte';
  import { periodIn } from './request';
  import RiskFreeField from './RiskFreeField.svelte';
  import RollingChart from './RollingChart.svelte';
  import SummaryStats from './SummaryStats.svelte';
  import TrailingTable from './TrailingTable.svelte';
  import UnderwaterChart from './UnderwaterChart.svelte';
  import YearsChart from './YearsChart.svelte';

  let { indexId, variant }: { indexId: string; variant?: Variant } = $props();

  const HEIGHT = 260;

  const range = $derived(route.query.get('range'));
  const benchmarkKey = $derived(route.query.get('benchmark'));

  const report = resource(
    async () => {
      const [id, shown, request] = [
        indexId,
        range,
        { variant, benchmark: benchmarkKey ? benchmarkParts(benchmarkKey) : undefined },
      ];
      const period = periodIn(shown, await engine.indexPeriod(id));
      const view = await engine.performanceView(id, { ...request, period });
      return { view, ...(await engine.attribution(id, view.variant, period)) };
    },
    { watch: ['dataSets', 'indices', 'settings'] },
  );
</script>

<Loaded from={report}>
  {#snippet children({ view, contribution, income })}
    {@const { own, relative } = netOf(view)}
    {@const lines = linesOf(view)}
    {@const basis = withFee(basisText(view), view)}
    <Card
      title="Return and risk"
      subtitle="{basisText(view)}, {periodText(own.summary)}, with {riskFreeText(view.riskFree)}"
    >
      {#snippet actions()}<FeeField {indexId} /><RiskFreeField inUse={view.riskFree} />{/snippet}
      <SummaryStats {view} />
      {#if relative}
        <hr />
        <div class="stack tight">
          <h3>{againstText(view)}</h3>
          <FigureStats figures={RELATIVE_FIGURES} values={relative} />
        </div>
      {/if}
      {#each benchmarkNotes(view) as note (note)}<p class="small muted">{note}</p>{/each}
    </Card>
    {#if own.years.length > 0}
      <Card flush><TrailingTable lines={rowsOf(view)} /></Card>
      <div class="columns">
        <Card><YearsChart {lines} {basis} height={HEIGHT - 24} /></Card>
        {#if own.rolling.length > 0}<Card><RollingChart {lines} {basis} height={HEIGHT} /></Card>{/if}
      </div>
      <Card><MonthsMap performance={own} {basis} /></Card>
      <div class="columns">
        <Card><UnderwaterChart {lines} {basis} height={200} /></Card>
        <Card flush><DrawdownTable {view} /></Card>
      </div>
      <Contribution report={contribution} afterFee={!!view.afterFee} />
      {#if income || !view.isModel}<Card><IncomeChart {income} currency={view.currency} /></Card>{/if}
    {/if}
  {/snippet}
</Loaded>
