<script lang="ts">
  import { area } from 'd3';
  import type { Day } from '../../../engine/calendar/day';
  import { formatDay } from '../format/date';
  import { formatPercent } from '../format/number';
  import Axes from './Axes.svelte';
  import { withColors, type ChartProps, type Figures, type Format } from './chart';
  import ChartFrame from './ChartFrame.svelte';
  import type { Cursor } from './cursor';
  import { dayAxis } from './dayAxis';
  import EndLabels from './EndLabels.svelte';
  import { leftMargin } from './leftMargin';
  import { widest } from './text';
  import { nearest, seriesTable } from './timeSeries';
  import { extentOf, valueAxis } from './valueAxis';

  interface Props extends ChartProps {
    days: ArrayLike<Day>;
    /** From the bottom up, each with a value for every day. */
    series: readonly { label: string; values: ArrayLike<number>; color?: string }[];
    format?: Format;
  }

  let { days, series, format = (value) => formatPercent(value, 1), height = 300, ...frame }: Props = $props();

  let width = $state(720);

  const layers = $derived.by(() => {
    let top = new Float64Array(days.length);
    return withColors(series).map((one) => {
      const base = top;
      top = base.map((below, at) => below + one.values[at]);
      return { ...one, base, top };
    });
  });
  const last = $derived(days.length - 1);
  const labelled = $derived(width >= 480 && layers.length * 15 < height - 24);
  const room = $derived(
    labelled ? 20 + Math.min(width * 0.24, widest(layers.map(({ label }) => label))) : 16,
  );
  // Weights that sum to a hair over 1 must not stretch the axis.
  const y = $derived(
    valueAxis([0, extentOf(layers.map(({ top }) => top))[1] * (1 - 1e-9)], [height - 24, 8], format),
  );
  const box = $derived({
    left: leftMargin(y.ticks),
    top: 8,
    right: width - room,
    bottom: height - 24,
  });
  const x = $derived(dayAxis(days[0] ?? 0, days[last] ?? 0, box.left, box.right));
  const drawn = $derived.by(() => {
    const step = Math.ceil(days.length / width);
    return Array.from(days, (_, at) => at).filter((at) => at % step === 0 || at === last);
  });

  const table = (): Figures => seriesTable(series.map((one) => ({ ...one, days })));

  const cursor: Cursor = $derived({
    box,
    count: days.length,
    locate: (at) =>
      nearest(days, days[0] + ((at - box.left) / (box.right - box.left)) * (days[last] - days[0])),
    readout: (at) => ({
      title: formatDay(days[at]),
      x: x.scale(days[at]),
      rows: layers
        .filter(({ values }) => values[at] !== 0)
        .map(({ label, color, values }) => ({ label, color, value: format(values[at]) }))
        .reverse(),
    }),
  });
</script>

<ChartFrame {...frame} {height} bind:width {cursor} legend={labelled ? [] : layers} {table}>
  <Axes {box} x={x.ticks} y={y.ticks} />
  {#each layers as { base, top, color }, place (place)}
    {@const shape = area<number>(
      (at) => x.scale(days[at]),
      (at) => y.scale(base[at]),
      (at) => y.scale(top[at]),
    )}
    <path
      d={shape.digits(1)(drawn)}
      fill-opacity="0.85"
      stroke-width="0.5"
      style:fill={color}
      style:stroke="var(--surface)"
    />
  {/each}
  {#if labelled && last >= 0}
    <EndLabels
      {box}
      {room}
      ends={layers.map(({ label, color, base, top }) => ({
        label,
        color,
        y: y.scale((base[last] + top[last]) / 2),
      }))}
    />
  {/if}
</ChartFrame>
