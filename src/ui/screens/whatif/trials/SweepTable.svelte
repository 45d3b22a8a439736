<script lang="ts">
  import type { TrialResult } from '../../../../engine/scenario/runTrial';
  import type { Column } from '../../../kit/controls/column';

  import { settingText } from '../../common/settingWords';
  import type { SweepProps } from './sweepAxis';
  import TrialTable from './TrialTable.svelte';

  let { sweep, results, subtitle, hrefOf }: SweepProps = $props();

  type Row = TrialResult & { position: number };

  const rows: Row[] = $derived(
    results.flatMap((result, position) => (result ? { ...result, position } : [])),
  );
  const valueOf = ({ position }: Row, axis: number): number => sweep.points[position].values[axis];

  const leading: Column<Row>[] = $derived(
    sweep.axes.map(({ setting }, axis): Column<Row> => ({
      key: `setting ${axis}`,
      label: setting.label,
      value: (row) => valueOf(row, axis),
      format: (row) => settingText(setting, valueOf(row, axis)),
      cell: axis === 0 ? link : undefined,
    })),
  );
</script>

{#snippet link(row: Row)}
  <a class="link" href={hrefOf(row.position)} title="Open as a scenario">
    {settingText(sweep.axes[0].setting, valueOf(row, 0))}
  </a>
{/snippet}

<TrialTable name="Sweep" title="Every run" {subtitle} {rows} {leading} part="figures" />

<style>
  a {
    display: block;
    line-height: 1.5rem;
  }
</style>
