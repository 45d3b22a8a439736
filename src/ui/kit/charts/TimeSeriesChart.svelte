<script lang="ts">
  import type { Day } from '../../../engine/calendar/day';
  import Button from '../controls/Button.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import { formatDay } from '../format/date';
  import { formatNumber } from '../format/number';
  import { navigate, route, setQuery } from '../routing/router.svelte';
  import Axes from './Axes.svelte';
  import { withColors, type ChartProps, type Figures, type Format } from './chart';
  import ChartFrame from './ChartFrame.svelte';
  import type { Cursor, Readout } from './cursor';
  import { dayAxis } from './dayAxis';
  import EndLabels from './EndLabels.svelte';
  import { leftMargin } from './leftMargin';
  import { linePath } from './linePath';
  import { periodOf, rangeOf, rangesWithin, WHOLE_RANGE } from './period';
  import { roomForNames } from './roomForNames';
  import { widest } from './text';
  import {
    allDays,
    nearest,
    seriesTable,
    valueOn,
    wholePeriod,
    within,
    type Marker,
    type TimeSeries,
  } from './timeSeries';
  import { extentOf, valueAxis } from './valueAxis';

  interface Props extends ChartProps {
    series: readonly TimeSeries[];
    format?: Format;
    /** Names the value axis. */
    yLabel?: string;
    markers?: readonly Marker[];
    /** A value that is always in view and drawn as a line, such as 0. */
    baseline?: number;
    /** Shows the buttons for ranges and log scale. */
    ranges?: boolean;
    /** Keeps the range and the scale in the address, as `range` and `log`. */
    inUrl?: boolean;
    /** Changes the series once they are cut to the range, for example to start them level. */
    adjust?: (series: TimeSeries[]) => TimeSeries[];
    onpick?: (day: Day) => void;
  }

  let {
    series,
    format = formatNumber,
    yLabel,
    markers = [],
    baseline,
    ranges = true,
    inUrl,
    adjust,
    onpick,
    height = 340,
    ...frame
  }: Props = $props();

  const MARKER_REACH = 4;
  const MOST_NOTES = 4;

  let width = $state(720);
  let own = $state<{ range?: string; log?: string }>({});

  const range = $derived((inUrl ? route.query.get('range') : own.range) ?? WHOLE_RANGE);
  const logWanted = $derived(inUrl ? route.query.has('log') : own.log !== undefined);

  function view(change: typeof own): void {
    if (inUrl) setQuery(change);
    else own = { ...own, ...change };
  }

  const whole = $derived(wholePeriod(series));
  const lines = $derived.by(() => {
    const cut = within(series, periodOf(range, whole));
    return withColors(adjust ? adjust(cut) : cut).filter(({ days }) => days.length > 0);
  });
  const days = $derived(allDays(lines));
  const [from, to] = $derived(wholePeriod(lines));
  const extent = $derived(extentOf([...lines.map(({ values }) => values), [baseline ?? null]]));
  const log = $derived(logWanted && extent[0] > 0);

  const bottom = $derived(height - 24);
  const floor = $derived(bottom - (markers.length > 0 ? 16 : 0));
  const y = $derived(valueAxis(extent, [floor, 8], format, { log }));
  // Names stand at the lines' ends if there is room for them whole, and otherwise in a legend.
  const nameRoom = $derived(
    roomForNames(
      lines.map(({ label }) => label),
      width,
      bottom,
    ),
  );
  const ends = $derived(
    lines
      .map(({ label, color, values }) => ({
        label: nameRoom ? label : '',
        color,
        last: values[values.length - 1],
      }))
      .filter(({ last }) => Number.isFinite(last))
      .map((end) => ({ ...end, y: y.scale(end.last), value: format(end.last) })),
  );
  // Rounded up, so that the plot holds still while a slider changes the last values.
  const room = $derived(
    Math.ceil((20 + Math.max(nameRoom, widest(ends.map(({ value }) => value)))) / 12) * 12,
  );
  const box = $derived({ left: leftMargin(y.ticks, yLabel), top: 8, right: width - room, bottom });
  const x = $derived(dayAxis(from, to, box.left, box.right));
  const marks = $derived(markers.filter(({ day }) => day >= from && day <= to));

  function markerPath(major: boolean): string {
    const columns = new Set(
      marks.filter((mark) => !!mark.major === major).map(({ day }) => Math.round(x.scale(day))),
    );
    return [...columns]
      .map((at) => (major ? `M${at},${bottom - 11}l4,4l-4,4l-4,-4z` : `M${at},${bottom - 9}h1v5h-1z`))
      .join('');
  }

  /** Nearest first. */
  function marksNear(day: Day): Marker[] {
    const gap = (mark: Marker): number => Math.abs(x.scale(mark.day) - x.scale(day));
    return marks.filter((mark) => gap(mark) <= MARKER_REACH).sort((a, b) => gap(a) - gap(b));
  }

  function readout(at: number): Readout {
    const day = days[at];
    const near = marksNear(day).map((mark) =>
      mark.day === day ? mark.label : `${formatDay(mark.day)}: ${mark.label}`,
    );
    return {
      title: formatDay(day),
      x: x.scale(day),
      rows: lines.flatMap((line) => {
        const value = valueOn(line, day);
        return Number.isFinite(value)
          ? { label: line.label, color: line.color, value: format(value), y: y.scale(value) }
          : [];
      }),
      notes:
        near.length > MOST_NOTES
          ? [...near.slice(0, MOST_NOTES - 1), `and ${near.length - MOST_NOTES + 1} more`]
          : near,
    };
  }

  function pick(at: number, pointer = 0): void {
    const link = pointer >= floor ? marksNear(days[at])[0]?.href : undefined;
    if (link) navigate(link);
    else onpick?.(days[at]);
  }

  const table = (): Figures => seriesTable(lines);

  const cursor: Cursor = $derived({
    box,
    count: days.length,
    locate: (at) => nearest(days, from + ((at - box.left) / (box.right - box.left)) * (to - from)),
    readout,
    onpick: pick,
    onbrush: (start, end) => end > start && view({ range: rangeOf([days[start], days[end]]) }),
  });
</script>

{#snippet controls()}
  <Segmented
    label="Range"
    value={range}
    options={rangesWithin(whole).map((value) => ({ value, label: value }))}
    onchange={(value) => view({ range: value === WHOLE_RANGE ? undefined : value })}
  />
  {#if extent[0] > 0}
    <Button
      aria-pressed={log}
      title="Log scale: equal steps are equal percentage changes"
      onclick={() => view({ log: log ? undefined : '' })}
    >
      Log
    </Button>
  {/if}
{/snippet}

<ChartFrame
  {...frame}
  {height}
  bind:width
  {cursor}
  legend={!nameRoom && lines.length > 1 ? lines : []}
  {table}
  controls={ranges || range !== WHOLE_RANGE ? controls : undefined}
>
  <Axes
    {box}
    x={lines.length > 0 ? x.ticks : []}
    y={y.ticks}
    yLabel={yLabel && log ? `${yLabel}, log scale` : yLabel}
  />
  {#if baseline !== undefined}
    <path d="M{box.left},{y.scale(baseline)}H{box.right}" style:stroke="var(--border-control)" />
  {/if}
  {#each lines.toReversed() as line, at (at)}
    {@const path = linePath(line.days, line.values, x.scale, y.scale)}
    {#if line.area}
      {@const ground = baseline === undefined ? floor : y.scale(baseline)}
      <path
        d={path.replace(/M([^,]+)[^M]*/g, (run, start) => `${run}V${ground}H${start}z`)}
        fill-opacity="0.09"
        style:fill={line.color}
      />
    {/if}
    <path
      data-series={line.label}
      d={path}
      fill="none"
      stroke-width="1.5"
      stroke-linejoin="bevel"
      stroke-dasharray={line.dashed ? '5 3' : undefined}
      style:stroke={line.color}
    />
    {#if line.days.length === 1}<circle
        cx={x.scale(line.days[0])}
        cy={y.scale(line.values[0])}
        r="3"
        style:fill={line.color}
      />{/if}
  {/each}
  {#if marks.length > 0}
    <path d={markerPath(false)} style:fill="var(--series-muted)" />
    <path d={markerPath(true)} style:fill="var(--accent)" style:stroke="var(--surface)" />
  {/if}
  <EndLabels {box} {room} {ends} />
</ChartFrame>
