<script lang="ts">
  import type { Attribute } from '../../../../engine/rules/screen';
  import Select from '../../../kit/controls/Select.svelte';
  import { ATTRIBUTE_OPTIONS, valueOptions } from '../choices';
  import { getEditing } from '../editing';

  interface Props {
    rule: { attribute: Attribute; value?: string };
    path: string;
    /** One group must be named, rather than each of them. */
    single?: boolean;
  }

  let { rule = $bindable(), path, single }: Props = $props();

  const editing = getEditing();
  const values = $derived(valueOptions(editing.vocabulary, rule.attribute, [rule.value ?? '']));
  const name = (value: string): void => void (rule.value = single ? value : value || undefined);
</script>

<Select label="Group by" options={ATTRIBUTE_OPTIONS} bind:value={rule.attribute} onchange={() => name('')} />
<Select
  label="Applies to"
  options={[{ value: '', label: single ? 'Choose a group' : 'Each group' }, ...values]}
  value={rule.value ?? ''}
  onchange={name}
  error={editing.draft.errorAt(`${path}.value`)}
/>
