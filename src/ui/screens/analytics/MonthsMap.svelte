<script lang="ts">
  import type { Performance } from '../../../engine/analytics/performanceReport';
  import HeatMap from '../../kit/charts/HeatMap.svelte';
  import Term from '../../kit/controls/Term.svelte';
  import { MONTH_NAMES } from '../../kit/format/date';
  import { DEFINITIONS } from './definitions';
  import { yearLabel, yearsCaption } from './line';

  interface Props {
    performance: Pick<Performance, 'years' | 'months'>;
    basis: string;
    plain?: boolean;
  }

  let { performance, basis, plain }: Props = $props();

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
  subtitle={yearsCaption(basis, years)}
  rows={years.map(yearLabel)}
  columns={[...MONTH_NAMES, 'Year']}
  {values}
  valueLabel="Return"
  totals
  {plain}
>
  {#snippet toolbar()}<Term label="monthly returns" definition={DEFINITIONS.calendar} />{/snippet}
</HeatMap>
