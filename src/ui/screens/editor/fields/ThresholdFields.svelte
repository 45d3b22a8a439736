<script lang="ts">
  import type { Screen } from '../../../../engine/rules/screen';
  import { COMPARISON_LABELS, measureUnit } from '../../../../engine/rules/words';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { optionsOf } from '../choices';

  let { screen = $bindable() }: { screen: Extract<Screen, { kind: 'threshold' }> } = $props();

  const BUFFERS = optionsOf({ same: 'Same rule', buffer: 'Have a buffer', exempt: 'Are exempt' });
  const unit = $derived(measureUnit(screen.measure));
  const field = $derived({ percent: unit === 'fraction', unit: unit === 'usd' ? 'USD' : undefined });
  const buffer = $derived(
    screen.members === undefined ? 'same' : screen.members === 'exempt' ? 'exempt' : 'buffer',
  );
</script>

<Select label="Test" options={optionsOf(COMPARISON_LABELS)} bind:value={screen.test} />
<NumberField label="Threshold" {...field} bind:value={screen.value} />
<Select
  label="Current members"
  options={BUFFERS}
  value={buffer}
  onchange={(choice) =>
    (screen.members = choice === 'same' ? undefined : choice === 'exempt' ? choice : screen.value)}
/>
{#if typeof screen.members === 'number'}
  <NumberField label="Members’ threshold" {...field} bind:value={screen.members} />
{/if}
