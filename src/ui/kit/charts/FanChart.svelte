<script lang="ts">
  import Axes from './Axes.svelte';
  import type { ChartProps, Figures, Format } from './chart';
  import ChartFrame from './ChartFrame.svelte';
  import type { Cursor } from './cursor';
  import EndLabels from './EndLabels.svelte';
  import { leftMargin } from './leftMargin';
  import { widest } from './text';
  import { nearest } from './timeSeries';
  import { extentOf, valueAxis } from './valueAxis';

  type Values = ArrayLike<number>;

  /** A line within its range, each with a value for every step from 0. */
  interface Fan {
    readonly label: string;
    readonly color: string;
    readonly middle: Values;
    /** Pairs of a lower and an upper edge, the widest first. */
    readonly bands: readonly (readonly [Values, Values])[];
    /** Its range is drawn as two edges, so that it can lie over another's. */
    readonly outlined?: boolean;
  }

  interface Props extends ChartProps {
    fans: readonly Fan[];
    /** A dashed line, such as a goal. */
    guide?: { readonly label: string; readonly values: Values };
    xLabel: string;
    format: Format;
  }

  let { fans, guide, xLabel, format, height = 300, ...frame }: Props = $props();

  const GUIDE_COLOR = 'var(--text-muted)';

  let width = $state(720);

  const steps = $derived(Array.from(fans[0].middle, (_, step) => step));
  const lines = $derived([
    ...fans.map(({ label, color, middle }) => ({ label, color, values: middle })),
    ...(guide ? [{ ...guide, color: GUIDE_COLOR }] : []),
  ]);
  const extent = $derived(extentOf([[0], guide?.values ?? [], ...fans.flatMap(({ bands }) => bands[0])]));
  const y = $derived(valueAxis(extent, [height - 42, 8], format));
  const ends = $derived(
    lines.map(({ label, color, values }) => {
      const last = values[values.length - 1];
      return { label, color, y: y.scale(last), value: format(last) };
    }),
  );
  const room = $derived(24 + widest(ends.flatMap(({ label, value }) => [label, value])));
  const box = $derived({ left: leftMargin(y.ticks), top: 8, right: width - room, bottom: height - 42 });
  const x = $derived(
    valueAxis([0, steps.length - 1], [box.left, box.right], (step) => (step % 1 === 0 ? String(step) : ''), {
      exact: true,
      spacing: 90,
    }),
  );

  const points = (values: Values): string[] =>
    steps.map((step) => `${x.scale(step).toFixed(1)},${y.scale(values[step]).toFixed(1)}`);

  const table = (): Figures => ({
    columns: [xLabel, ...fans.flatMap(({ label }) => [`${label}, low`, label, `${label}, high`])],
    rows: steps.map((step) => [
      step,
      ...fans.flatMap(({ middle, bands: [[low, high]] }) => [low[step], middle[step], high[step]]),
    ]),
  });

  const cursor: Cursor = $derived({
    box,
    count: steps.length,
    locate: (at) => nearest(steps.map(x.scale), at),
    readout: (step) => ({
      title: `${xLabel}: ${step}`,
      x: x.scale(step),
      rows: lines.map(({ label, color, values }) => ({
        label,
        color,
        value: format(values[step]),
        y: y.scale(values[step]),
      })),
      notes: fans.map(
        ({ label, bands: [[low, high]] }) => `${label}: ${format(low[step])} to ${format(high[step])}`,
      ),
    }),
  });
</script>

<ChartFrame {...frame} {height} bind:width {cursor} {table}>
  <Axes {box} x={x.ticks} y={y.ticks} {xLabel} />
  {#each fans as { label, color, bands, outlined } (label)}
    {#if outlined}
      <path
        d={bands[0].map((edge) => `M${points(edge).join('L')}`).join('')}
        fill="none"
        stroke-dasharray="2 3"
        style:stroke={color}
      />
    {:else}
      {#each bands as [low, high], at (at)}
        <path
          d="M{[...points(high), ...points(low).reverse()].join('L')}z"
          fill-opacity="0.12"
          style:fill={color}
        />
      {/each}
    {/if}
  {/each}
  {#each lines as { label, color, values }, at (at)}
    <path
      data-series={label}
      d="M{points(values).join('L')}"
      fill="none"
      stroke-width={at < fans.length ? 1.75 : 1}
      stroke-dasharray={at < fans.length ? undefined : '6 4'}
      style:stroke={color}
    />
  {/each}
  <EndLabels {box} {room} {ends} />
</ChartFrame>
