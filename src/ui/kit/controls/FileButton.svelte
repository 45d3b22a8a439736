<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    accept?: string;
    onpick: (file: File) => void;
    children: Snippet;
  }

  let { accept, onpick, children }: Props = $props();

  let input: HTMLInputElement;

  function picked(): void {
    const file = input.files?.[0];
    // Otherwise choosing the same file again would do nothing.
    input.value = '';
    if (file) onpick(file);
  }
</script>

<Button onclick={() => input.click()}>{@render children()}</Button>
<input type="file" hidden {accept} bind:this={input} onchange={picked} />
