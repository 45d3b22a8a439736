<script lang="ts">
  import type { Attribute } from '../../../engine/rulebook/screen';
  import Select from '../../controls/Select.svelte';
  import { ATTRIBUTE_OPTIONS, valueOptions } from '../choices';
  import { getEditing } from '../editing';

  interface Props {
    group: { attribute: Attribute; value?: string };
    path: string;
    /** One group must be named, rather than each of them. */
    single?: boolean;
  }

  let { group = $bindable(), path, single }: Props = $props();

  const editing = getEditing();
  const values = $derived(valueOptions(editing.vocabulary, group.attribute, [group.value ?? '']));
  const name = (value: string): void => void (group.value = single ? value : value || undefined);
</script>

<Select label="Group by" options={ATTRIBUTE_OPTIONS} bind:value={group.attribute} onchange={() => name('')} />
<Select
  label="Applies to"
  options={[{ value: '', label: single ? 'Choose a group' : 'Each group' }, ...values]}
  value={group.value ?? ''}
  onchange={name}
  error={editing.draft.errorAt(`${path}.value`)}
/>
