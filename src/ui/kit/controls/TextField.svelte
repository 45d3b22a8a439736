<script lang="ts">
  import Field from './Field.svelte';
  import type { FieldProps } from './field';

  interface Props extends FieldProps {
    value?: string;
    type?: 'text' | 'search' | 'password';
    placeholder?: string;
    multiline?: boolean;
    rows?: number;
    /** On every key. */
    oninput?: (value: string) => void;
    /** On Enter or on leaving the field. */
    onchange?: (value: string) => void;
  }

  let {
    value = $bindable(),
    type = 'text',
    placeholder,
    multiline,
    rows = 4,
    oninput,
    onchange,
    ...field
  }: Props = $props();

  type Typing = { currentTarget: { value: string } };
  const events = {
    oninput: (event: Typing) => oninput?.(event.currentTarget.value),
    onchange: (event: Typing) => onchange?.(event.currentTarget.value),
  };
</script>

<Field {...field}>
  {#snippet children(control)}
    {#if multiline}
      <textarea {...control} {...events} {placeholder} {rows} bind:value></textarea>
    {:else}
      <input {...control} {...events} {type} {placeholder} autocomplete="off" bind:value />
    {/if}
  {/snippet}
</Field>
