<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from '../../../kit/controls/Button.svelte';

  let { title, onremove, children }: { title: string; onremove: () => void; children: Snippet } = $props();

  let box: HTMLElement;

  function remove(): void {
    // The button is about to go, and the keyboard should stay in its section.
    box.closest('details')?.querySelector('summary')?.focus();
    onremove();
  }
</script>

<div class="box stack tight" role="group" aria-label={title} bind:this={box}>
  <div class="head">
    <strong>{title}</strong>
    <Button variant="ghost" small icon={X} label="Remove {title}" onclick={remove} />
  </div>
  {@render children()}
</div>

<style>
  .box {
    padding: var(--space-1) var(--space-3) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: 0 calc(-1 * var(--space-2)) calc(-1 * var(--space-1)) 0;
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
</style>
