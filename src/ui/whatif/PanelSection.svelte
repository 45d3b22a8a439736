<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { untrack, type Snippet } from 'svelte';
  import Badge from '../controls/Badge.svelte';

  interface Props {
    title: string;
    /** How many changes it holds. A section with any starts open. */
    changes: number;
    startOpen?: boolean;
    children: Snippet;
  }

  let { title, changes, startOpen = false, children }: Props = $props();

  let open = $state(untrack(() => startOpen || changes > 0));
</script>

<details bind:open>
  <summary>
    <span class="title">{title}</span>
    {#if changes > 0}<Badge tone="accent">{changes}<span class="visually-hidden"> changed</span></Badge>{/if}
    <span class="chevron"><ChevronDown size={16} aria-hidden="true" /></span>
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
    padding: 0 var(--space-4);
    outline-offset: -2px;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  .title {
    font-weight: 600;
  }
  .chevron {
    display: flex;
    margin-left: auto;
    color: var(--text-muted);
  }
  [open] .chevron {
    rotate: 180deg;
  }
  .body {
    gap: var(--space-3);
    padding: 0 var(--space-4) var(--space-4);
  }
</style>
