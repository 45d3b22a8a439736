<script lang="ts">
  import type { SweepAxis } from '../../../../engine/scenario/planSweep';
  import type { Setting } from '../../../../engine/scenario/setting';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { MOST_STEPS } from './sweepAxis';

  interface Props {
    label: string;
    axis: SweepAxis | undefined;
    settings: readonly Setting[];
    /** What to call having no setting, where that is allowed. */
    none?: string;
    onpick: (setting: Setting | undefined) => void;
    onchange: (axis: SweepAxis) => void;
  }

  let { label, axis, settings, none, onpick, onchange }: Props = $props();

  const options = $derived([
    ...(none ? [{ value: '', label: none }] : []),
    ...settings.map(({ id, label }) => ({ value: id, label })),
  ]);
</script>

<div class="axis" role="group" aria-label={label}>
  <div class="setting">
    <Select
      {label}
      value={axis?.setting.id ?? ''}
      {options}
      onchange={(chosen) => onpick(settings.find(({ id }) => id === chosen))}
    />
  </div>
  {#if axis && axis.setting.unit !== 'reviews'}
    {@const { unit } = axis.setting}
    {#each [['from', 'From'], ['to', 'To']] as const as [end, name] (end)}
      <NumberField
        label={name}
        value={axis[end]}
        percent={unit === 'fraction' || unit === 'change'}
        unit={unit === 'usd' ? 'USD' : undefined}
        integer={unit === 'count'}
        onchange={(value) => onchange({ ...axis, [end]: value })}
      />
    {/each}
    <NumberField
      label="Steps"
      value={axis.steps}
      integer
      min={2}
      max={MOST_STEPS}
      onchange={(steps = axis.steps) => onchange({ ...axis, steps })}
    />
  {/if}
</div>

<style>
  .axis {
    display: grid;
    grid-template-columns: minmax(0, 7fr) repeat(2, minmax(0, 5fr)) 4rem;
    gap: var(--space-2);
  }
  @media (max-width: 40rem) {
    .axis {
      grid-template-columns: repeat(3, minmax(0, 1fr));
    }
    .setting {
      grid-column: 1 / -1;
    }
  }
</style>
