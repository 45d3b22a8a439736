<script lang="ts">
  import { holdingKey, type ModelHolding } from '../../../engine/model/model';
  import { engine } from '../../app/engine';
  import Lazy from '../../app/Lazy.svelte';
  import { resource } from '../../app/resource.svelte';
  import Combobox from '../../kit/controls/Combobox.svelte';
  import type { FieldProps } from '../../kit/controls/field';
  import { benchmarkParts, NO_BENCHMARK } from '../common/benchmarkParts';
  import { rowsOf } from './rows';

  interface Props extends Partial<FieldProps> {
    dataSetId: string;
    ownId?: string;
    /** Absent for the data set's own. */
    parts?: readonly ModelHolding[];
    onchange: (parts: ModelHolding[]) => void;
  }

  let { dataSetId, ownId, parts: chosen, onchange, ...field }: Props = $props();

  // No ticker has a space in it.
  const [BLEND, NEW_BLEND] = ['this blend', 'another blend'];

  let blending = $state(false);

  const offer = resource(() => engine.benchmarkChoices(dataSetId, ownId), { watch: ['dataSets', 'indices'] });
  const parts = $derived(chosen ?? offer.value?.usual ?? []);
  const isBlend = $derived(parts.length > 1 || parts[0]?.kind === 'cash');
  const blendName = $derived(
    rowsOf(parts)
      .map(({ label, percent }) => `${percent}% ${label}`)
      .join(' + '),
  );
  const key = $derived(isBlend ? BLEND : parts.length > 0 ? holdingKey(parts[0]) : NO_BENCHMARK);

  function pick(picked: string): void {
    if (picked === NEW_BLEND) blending = true;
    else if (picked !== BLEND) onchange(benchmarkParts(picked));
  }
</script>

{#if offer.value}
  <Combobox
    label="Benchmark"
    {...field}
    options={[
      { value: NO_BENCHMARK, label: 'None' },
      ...(isBlend ? [{ value: BLEND, label: blendName }] : []),
      { value: NEW_BLEND, label: isBlend ? 'Change the blend…' : 'A blend…' },
      ...offer.value.choices,
    ]}
    bind:value={() => key, () => {}}
    onchange={pick}
  />
{/if}
{#if blending}
  <Lazy
    load={() => import('./BlendDialog.svelte')}
    props={{ dataSetId, parts, onchange, onclose: () => (blending = false) }}
  />
{/if}
