<script lang="ts">
  import type { Snippet } from 'svelte';
  import { parseDay } from '../../../engine/calendar/day';
  import type { ScenarioChanges } from '../../../engine/scenario/scenario';
  import type { WhatIf } from '../../../engine/scenario/whatIf';
  import { wholePeriod, type Marker, type TimeSeries } from '../../kit/charts/timeSeries';
  import TimeSeriesChart from '../../kit/charts/TimeSeriesChart.svelte';
  import { eventText, shockText } from './settingWords';

  interface Props {
    result: WhatIf;
    overlay: ScenarioChanges;
    subtitle: string;
    height: number;
    inUrl: boolean;
    toolbar?: Snippet;
  }

  let { result, overlay, ...chart }: Props = $props();

  const color = 'var(--series-2)';
  /** As a share of the period shown. */
  const TAIL = 0.06;

  const series: TimeSeries[] = $derived.by(() => {
    const { lines, outlook } = result;
    const beyond = overlay.replay ? 'Replayed' : 'After the shock';
    return [
      ...(lines.scenario ? [{ label: 'Scenario', color, ...lines.scenario }] : []),
      { label: 'Original', color: 'var(--series-1)', ...lines.original },
      ...(outlook ? [{ label: beyond, color, dashed: true, ...outlook.line }] : []),
    ];
  });

  /** A shock takes one day, which is less than a pixel, so the level that it leaves is drawn on for a little. */
  function withTail(cut: TimeSeries[]): TimeSeries[] {
    const [from, to] = wholePeriod(cut);
    return cut.map((line) => {
      if (!line.dashed || overlay.replay || line.days.length !== 2) return line;
      const { days, values } = line;
      const end = to + Math.ceil((to - from) * TAIL);
      return { ...line, days: [days[0], days[1], end], values: [values[0], values[1], values[1]] };
    });
  }

  const markers: Marker[] = $derived(
    [
      ...(overlay.shocks ?? []).map((shock) => ({ date: shock.date, label: shockText(shock) })),
      ...(overlay.events ?? []).map((event) => ({ date: event.date, label: eventText(event) })),
    ].flatMap(({ date, label }) => (date ? { day: parseDay(date), label, major: true } : [])),
  );
</script>

<TimeSeriesChart title="What if" yLabel="Level" {series} {markers} adjust={withTail} {...chart} />
