<script lang="ts">
  import type { Proposal } from '../../../../engine/portfolio/proposal';
  import BarChart from '../../../kit/charts/BarChart.svelte';
  import { formatPoints } from '../../../kit/format/number';

  interface Props {
    proposal: Proposal;
    by?: 'stock' | 'sector';
    plain?: boolean;
  }

  let { proposal, by = 'stock', plain }: Props = $props();

  const MOST_SHOWN = 10;

  const all = $derived([
    ...(by === 'stock'
      ? proposal.positions.map((row) => ({ ...row, label: row.symbol }))
      : proposal.sectors.map((row) => ({ ...row, label: row.sector }))),
    { ...proposal.cashRow, label: 'Cash' },
  ]);
  const rows = $derived(
    all
      .toSorted((a, b) => Math.abs(b.driftNow) - Math.abs(a.driftNow))
      .slice(0, MOST_SHOWN)
      .sort((a, b) => b.driftNow - a.driftNow),
  );
</script>

<BarChart
  title="Drift by {by}"
  subtitle="Weight less target weight{all.length > rows.length ? `, the ${rows.length} widest gaps` : ''}"
  horizontal
  {plain}
  categories={rows.map(({ label }) => label)}
  series={[
    { label: 'Now', values: rows.map(({ driftNow }) => driftNow), color: 'var(--series-2)' },
    { label: 'After the trades', values: rows.map(({ driftAfter }) => driftAfter), color: 'var(--series-3)' },
  ]}
  format={(value) => formatPoints(value, 1)}
/>
