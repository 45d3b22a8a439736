<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    icon?: LucideIcon;
    actions?: Snippet;
    /** What to do next. */
    children?: Snippet;
  }

  let { title, icon: Icon, actions, children }: Props = $props();
</script>

<div class="empty stack tight">
  {#if Icon}<span class="icon"><Icon size={20} aria-hidden="true" /></span>{/if}
  <p class="title">{title}</p>
  {#if children}<div class="words muted">{@render children()}</div>{/if}
  {#if actions}<div class="actions row tight">{@render actions()}</div>{/if}
</div>

<style>
  .empty {
    align-items: center;
    padding: 2.5rem var(--space-4);
    text-align: center;
  }
  .icon {
    display: flex;
    padding: 0.625rem;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .title {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .words {
    max-width: 30rem;
  }
  .actions {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>
