<script lang="ts">
  import type { ComparedFigures, Comparison } from '../../../../workers/analytics/comparison';
  import { INVESTED } from '../../../engine/analytics/invested';
  import type { Variant } from '../../../engine/rules/ruleBook';
  import FiguresTable from '../analytics/FiguresTable.svelte';
  import { basisText, periodText, riskFreeText } from '../analytics/line';
  import RollingChart from '../analytics/RollingChart.svelte';
  import TrailingTable from '../analytics/TrailingTable.svelte';
  import UnderwaterChart from '../analytics/UnderwaterChart.svelte';
  import YearsChart from '../analytics/YearsChart.svelte';
  import { seriesColor } from '../../kit/charts/chart';
  import { startLevel } from '../../kit/charts/startLevel';
  import TimeSeriesChart from '../../kit/charts/TimeSeriesChart.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { formatMoney } from '../../kit/format/number';
  import { afterFeeText } from '../common/labels';
  import Overlaps from './Overlaps.svelte';
  import { distinctNames } from './selection';

  interface Props {
    comparison: Comparison;
    figures?: ComparedFigures;
    variant: Variant;
  }

  let { comparison, figures, variant }: Props = $props();

  const { entries, common, currency, holders, overlaps } = $derived(comparison);
  const names = $derived(distinctNames(entries.map(({ name }) => name)));
  const keyAt = (at: number): { label: string; color: string } => ({
    label: names[at],
    color: seriesColor(at),
  });
  const format = (value: number): string => formatMoney(value, currency, 0);
</script>

{#if common && figures}
  {@const lines = figures.performances.map((performance, at) => ({ ...performance, ...keyAt(at) }))}
  {@const withFees = lines.flatMap((line, at) => {
    const [net, fee] = [figures.afterFees[at], entries[at].advisoryFee];
    return net && fee ? [line, { ...line, ...net, label: `${line.label}, ${afterFeeText(fee)}` }] : line;
  })}
  {@const basis =
    basisText({ variant, currency }) + (withFees.length > lines.length ? ', before any advisory fee' : '')}
  {@const period = periodText(lines[0].summary)}
  <Card>
    <TimeSeriesChart
      title="Growth of {format(INVESTED)}"
      subtitle="{basisText({ variant, currency })}, {period}"
      series={common.series.flatMap((series, at) => {
        const net = common.afterFees[at];
        return [
          { ...series, ...keyAt(at) },
          ...(net ? [{ ...net, ...keyAt(at), label: `${names[at]}, after fee`, dashed: true }] : []),
        ];
      })}
      adjust={(cut) => startLevel(cut, INVESTED)}
      {format}
      height={380}
      inUrl
    />
  </Card>
  <Card flush>
    <FiguresTable lines={withFees} subtitle="{period}, with {riskFreeText(figures.riskFree)}" />
  </Card>
  <Card flush><TrailingTable lines={withFees} wholeLabel="Common period" /></Card>
  <Card><YearsChart {lines} {basis} /></Card>
  <Card><UnderwaterChart {lines} {basis} height={Math.max(260, 44 * lines.length)} /></Card>
  <Card><RollingChart {lines} {basis} height={Math.max(260, 44 * lines.length)} /></Card>
{:else if entries.length > 0}
  <Notice tone="warning" title="These have no period in common">
    <ul>
      {#each entries as { period }, at (at)}<li>{names[at]}: {periodText(period)}</li>{/each}
    </ul>
  </Notice>
{/if}
{#if holders.length > 1}<Overlaps names={holders.map((at) => names[at])} {overlaps} />{/if}
