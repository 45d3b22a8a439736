<script lang="ts">
  import type { Performance } from '../../engine/analytics/performanceReport';
  import HeatMap from '../charts/HeatMap.svelte';
  import Term from '../controls/Term.svelte';
  import { MONTH_NAMES } from '../format/date';
  import { DEFINITIONS } from './definitions';
  import { partYearNote, yearLabel } from './line';

  let { performance }: { performance: Performance } = $props();

  const years = $derived(performance.years.toReversed());
  const values = $derived(
    years.map(({ year, value }) => [
      ...MONTH_NAMES.map(
        (_, at) => performance.months.find((one) => one.year === year && one.month === at + 1)?.value ?? null,
      ),
      value,
    ]),
  );
</script>

<HeatMap
  title="Monthly returns"
  subtitle={partYearNote(years)}
  rows={years.map(yearLabel)}
  columns={[...MONTH_NAMES, 'Year']}
  {values}
  valueLabel="Return"
  totals
>
  {#snippet toolbar()}<Term label="monthly returns" definition={DEFINITIONS.calendar} />{/snippet}
</HeatMap>
