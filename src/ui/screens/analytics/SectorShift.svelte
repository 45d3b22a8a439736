<script lang="ts">
  import { largestGroups } from '../../../engine/analytics/groupTotals';
  import type { Proposal, WeightRow } from '../../../engine/portfolio/proposal';
  import BarChart from '../../kit/charts/BarChart.svelte';

  /** The smaller sectors are gathered into the last of `most`. Cash comes after them. */
  let { proposal, most }: { proposal: Proposal; most: number } = $props();

  const size = ({ weightNow, weightAfter }: WeightRow): number => Math.max(weightNow, weightAfter);
  const sectors = $derived(proposal.sectors.toSorted((a, b) => size(b) - size(a)));
  const [now, after] = $derived(
    (['weightNow', 'weightAfter'] as const).map((key) => [
      ...largestGroups(
        sectors.map((row) => ({ name: row.sector, value: row[key] })),
        most,
      ),
      { name: 'Cash', value: proposal.cashRow[key] },
    ]),
  );
</script>

<BarChart
  title="Sector weights"
  horizontal
  plain
  categories={now.map(({ name }) => name)}
  series={[
    { label: 'Now', values: now.map(({ value }) => value), color: 'var(--series-2)' },
    { label: 'Proposed', values: after.map(({ value }) => value), color: 'var(--series-3)' },
  ]}
/>
