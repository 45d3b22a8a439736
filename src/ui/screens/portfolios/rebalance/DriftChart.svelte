<script lang="ts">
  import { ASSET_CLASS_LABELS } from '../../../../engine/model/classes/assetClass';
  import type { Proposal } from '../../../../engine/portfolio/proposal';
  import BarChart from '../../../kit/charts/BarChart.svelte';
  import { formatPoints } from '../../../kit/format/number';

  /** By sector only where single stocks are held. Funds have none, and go by asset class. */
  let { proposal, by = 'holding' }: { proposal: Proposal; by?: 'holding' | 'sector' } = $props();

  const MOST_SHOWN = 10;

  const byClass = $derived(
    by === 'sector' && !proposal.positions.some(({ sector, fund }) => sector && !fund),
  );
  const all = $derived(
    byClass
      ? proposal.classes.map((row) => ({ ...row, label: ASSET_CLASS_LABELS[row.assetClass] }))
      : [
          ...(by === 'holding'
            ? proposal.positions.map((row) => ({ ...row, label: row.symbol }))
            : proposal.sectors.map((row) => ({ ...row, label: row.sector }))),
          { ...proposal.cashRow, label: 'Cash' },
        ],
  );
  const rows = $derived(
    all
      .toSorted((a, b) => Math.abs(b.driftNow) - Math.abs(a.driftNow))
      .slice(0, MOST_SHOWN)
      .sort((a, b) => b.driftNow - a.driftNow),
  );
</script>

<BarChart
  title="Drift by {byClass ? 'asset class' : by}"
  subtitle="Weight less target weight{all.length > rows.length ? `, the ${rows.length} widest gaps` : ''}"
  horizontal
  categories={rows.map(({ label }) => label)}
  series={[
    { label: 'Now', values: rows.map(({ driftNow }) => driftNow), color: 'var(--series-2)' },
    { label: 'After the trades', values: rows.map(({ driftAfter }) => driftAfter), color: 'var(--series-3)' },
  ]}
  format={(value) => formatPoints(value, 1)}
/>
