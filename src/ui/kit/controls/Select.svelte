<script lang="ts" generics="T">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Field from './Field.svelte';
  import type { FieldProps, Option } from './field';

  interface Props extends FieldProps {
    value: T;
    options: readonly Option<T>[];
    onchange?: (value: T) => void;
  }

  let { value = $bindable(), options, onchange, ...field }: Props = $props();

  function choose(chosen: T): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <div class="with-arrow">
      <select
        {...control}
        {value}
        onchange={(event) => choose(options[event.currentTarget.selectedIndex].value)}
      >
        {#each options as option (option.value)}
          <option value={option.value} disabled={option.disabled}>{option.label}</option>
        {/each}
      </select>
      <ChevronDown size={14} aria-hidden="true" />
    </div>
  {/snippet}
</Field>
