<script lang="ts">
  import { formatNumber, formatQuantity } from '../format/number';
  import Axes from './Axes.svelte';
  import { withColors, type ChartProps, type Figures, type Format } from './chart';
  import ChartFrame from './ChartFrame.svelte';
  import type { Cursor } from './cursor';
  import { leftMargin } from './leftMargin';
  import { linePath } from './linePath';
  import { nearest } from './timeSeries';
  import { extentOf, valueAxis } from './valueAxis';

  interface Props extends ChartProps {
    /** Ascending. */
    x: readonly number[];
    /** Each with a value for every x, or NaN. */
    series: readonly { label: string; values: ArrayLike<number>; color?: string; dashed?: boolean }[];
    xLabel: string;
    yLabel?: string;
    formatX?: Format;
    format?: Format;
    /** A value that is always in view, such as 0. */
    baseline?: number;
    /** An x to point out, such as the present setting. */
    mark?: { x: number; label: string };
    onpick?: (position: number) => void;
  }

  let {
    x: xs,
    series,
    xLabel,
    yLabel,
    formatX = formatQuantity,
    format = formatNumber,
    baseline,
    mark,
    onpick,
    height = 280,
    ...frame
  }: Props = $props();

  const MOST_DOTS = 40;

  let width = $state(720);

  const lines = $derived(withColors(series));
  const y = $derived(
    valueAxis(
      extentOf([...series.map(({ values }) => values), [baseline ?? null]]),
      [height - 42, 18],
      format,
    ),
  );
  const box = $derived({
    left: leftMargin(y.ticks, yLabel),
    top: 18,
    right: width - 22,
    bottom: height - 42,
  });
  const x = $derived(
    valueAxis(extentOf([xs]), [box.left + 8, box.right], formatX, { exact: true, spacing: 90 }),
  );

  const table = (): Figures => ({
    columns: [xLabel, ...series.map(({ label }) => label)],
    rows: xs.map((value, at) => [value, ...series.map(({ values }) => values[at])]),
  });

  const cursor: Cursor = $derived({
    box,
    count: xs.length,
    locate: (at) => nearest(xs.map(x.scale), at),
    readout: (at) => ({
      title: `${xLabel}: ${formatX(xs[at])}`,
      x: x.scale(xs[at]),
      rows: lines
        .filter(({ values }) => Number.isFinite(values[at]))
        .map(({ label, color, values }) => ({
          label,
          color,
          value: format(values[at]),
          y: y.scale(values[at]),
        })),
    }),
    onpick: onpick && ((at) => onpick(at)),
  });
</script>

<ChartFrame {...frame} {height} bind:width {cursor} legend={lines.length > 1 ? lines : []} {table}>
  <Axes {box} x={x.ticks} y={y.ticks} {xLabel} {yLabel} />
  {#if mark && mark.x >= xs[0] && mark.x <= xs[xs.length - 1]}
    {@const at = x.scale(mark.x)}
    <path d="M{at},{box.top - 2}V{box.bottom}" stroke-dasharray="3 3" style:stroke="var(--border-control)" />
    <text x={at} y="11" text-anchor={at > width / 2 ? 'end' : 'start'}>{mark.label}</text>
  {/if}
  {#each lines as { label, values, color, dashed }, place (place)}
    <path
      data-series={label}
      d={linePath(xs, values, x.scale, y.scale)}
      fill="none"
      stroke-width="1.75"
      stroke-linejoin="round"
      stroke-dasharray={dashed ? '5 3' : undefined}
      style:stroke={color}
    />
    {#each xs.length <= MOST_DOTS ? xs : [] as value, at (at)}
      {#if Number.isFinite(values[at])}<circle
          cx={x.scale(value)}
          cy={y.scale(values[at])}
          r="2.5"
          style:fill={color}
        />{/if}
    {/each}
  {/each}
</ChartFrame>
