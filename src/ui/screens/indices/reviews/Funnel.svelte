<script lang="ts">
  import type { FunnelStep } from '../../../../engine/index/review/funnelOf';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import Explained from '../../../kit/controls/Explained.svelte';
  import Meter from '../../../kit/controls/Meter.svelte';
  import { formatSigned } from '../../../kit/format/number';

  interface Props {
    steps: readonly FunnelStep[];
    /** Shows the securities that a step removed. */
    onpick: (step: string) => void;
  }

  let { steps, onpick }: Props = $props();

  const columns: Column<FunnelStep>[] = [
    { key: 'step', label: 'Step', value: (step) => step.label, cell: rule, wrap: true },
    { key: 'removed', label: 'Removed', value: (step) => step.removed, cell: removed, numeric: true },
    { key: 'left', label: 'Left', value: (step) => step.remaining, numeric: true },
    { key: 'bar', label: 'Share of the universe', hideLabel: true, cell: bar, width: '24%' },
  ];
</script>

{#snippet rule(step: FunnelStep)}<Explained text={step.label} />{/snippet}

{#snippet removed(step: FunnelStep)}
  {#if step.removed > 0}
    <button
      type="button"
      class="link"
      title="Show those that this step removed"
      onclick={() => onpick(step.label)}
    >
      {formatSigned(-step.removed, 0)}
    </button>
  {/if}
{/snippet}

{#snippet bar(step: FunnelStep)}<Meter value={step.remaining} max={steps[0].remaining} />{/snippet}

<DataTable
  name="Funnel"
  title="Funnel"
  subtitle="Each security counts at the first step that it fails"
  rows={steps}
  {columns}
/>
