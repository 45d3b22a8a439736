<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    /** Units, period or as-of date. */
    subtitle?: string;
    /** Lets a table run to the card's edges. */
    flush?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, subtitle, flush, actions, children }: Props = $props();
</script>

<section class="card" class:flush>
  {#if title || actions}
    <header class="row spread">
      <div class="titles">
        {#if title}<h2>{title}</h2>{/if}
        {#if subtitle}<p class="small muted">{subtitle}</p>{/if}
      </div>
      {#if actions}<div class="row tight no-print">{@render actions()}</div>{/if}
    </header>
  {/if}
  <div class="body stack">{@render children()}</div>
</section>

<style>
  .card {
    min-width: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  header {
    padding: var(--space-4) var(--space-4) var(--space-3);
  }
  .titles {
    flex: 1 1 12rem;
  }
  .body {
    padding: var(--space-4);
  }
  header + .body {
    padding-top: 0;
  }
  .flush {
    overflow: clip;
  }
  .flush > .body {
    --table-inset: var(--space-4);
    gap: 0;
    padding: 0;
  }
</style>
