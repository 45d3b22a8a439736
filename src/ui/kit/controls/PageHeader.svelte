<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    back?: { href: string; label: string };
    /** A quiet line under the title. */
    meta?: Snippet;
    actions?: Snippet;
  }

  let { title, back, meta, actions }: Props = $props();
</script>

<svelte:head><title>{title} · Indexwright</title></svelte:head>

<header class="row spread bottom">
  <div class="titles">
    {#if back}
      <a class="no-print" href={back.href}><ChevronLeft size={14} aria-hidden="true" />{back.label}</a>
    {/if}
    <h1>{title}</h1>
    {#if meta}<div class="meta row muted">{@render meta()}</div>{/if}
  </div>
  {#if actions}<div class="row tight no-print">{@render actions()}</div>{/if}
</header>

<style>
  header.row {
    row-gap: var(--space-3);
  }
  .titles {
    flex: 1 1 22rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  a {
    display: flex;
    align-items: center;
    width: fit-content;
    min-height: 1.5rem;
    margin: calc(-1 * var(--space-2)) 0 0 -4px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    text-decoration: none;
  }
  a:hover {
    color: var(--accent);
  }
  .meta {
    margin-top: 0.375rem;
    font-size: var(--text-sm);
  }
</style>
