<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** What is set inside, in a word or a badge. */
    note?: string | Snippet;
    open?: boolean;
    children: Snippet;
  }

  let { title, note, open = $bindable(false), children }: Props = $props();
</script>

<details bind:open>
  <summary>
    <strong>{title}</strong>
    <span class="small muted">
      {#if typeof note === 'string'}{note}{:else}{@render note?.()}{/if}
    </span>
    <span class="chevron muted"><ChevronDown size={16} aria-hidden="true" /></span>
  </summary>
  {#if open}<div class="body stack">{@render children()}</div>{/if}
</details>

<style>
  details {
    border-top: 1px solid var(--border);
  }
  summary {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 2.5rem;
    padding: var(--space-2) var(--table-inset, 0);
    outline-offset: -2px;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  strong {
    flex: 1;
  }
  .chevron {
    display: flex;
  }
  [open] .chevron {
    rotate: 180deg;
  }
  .body {
    gap: var(--space-3);
    padding: 0 var(--table-inset, 0) var(--space-4);
  }
</style>
