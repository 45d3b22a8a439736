<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<!-- The fields of one rule, side by side. -->
<div>{@render children()}</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-2) var(--space-3);
  }
  div > :global(.field) {
    flex: 1 1 6.5rem;
    max-width: 14rem;
  }
  div > :global(.field:has([data-long])) {
    min-width: 11.5rem;
  }
  div > :global(.field:has(select)) {
    flex: 0 1 auto;
    max-width: min(100%, 17rem);
  }
</style>
