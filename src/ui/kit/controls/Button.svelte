<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
    small?: boolean;
    href?: string;
    icon?: LucideIcon;
    /** The name of a button that shows only its icon. */
    label?: string;
  }

  let { variant = 'secondary', small = false, href, icon: Icon, label, children, ...rest }: Props = $props();

  const linked = $derived(href !== undefined && !rest.disabled);
</script>

<svelte:element
  this={linked ? 'a' : 'button'}
  href={linked ? href : undefined}
  type={linked ? undefined : 'button'}
  aria-label={label}
  title={label}
  {...rest}
  class={['button', variant, rest.class, { compact: small, square: !children }]}
>
  {#if Icon}<Icon size={small ? 14 : 16} aria-hidden="true" />{/if}
  {@render children?.()}
</svelte:element>

<style>
  .button {
    --height: var(--control-height);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.375rem;
    height: var(--height);
    padding: 0 var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font-size: var(--text-sm);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
    transition: background-color 0.1s;
  }
  .compact {
    --height: 1.75rem;
    padding: 0 0.625rem;
    font-size: var(--text-xs);
  }
  .button > :global(svg) {
    width: calc(var(--height) / 2);
    height: auto;
  }
  .square {
    width: var(--height);
    padding: 0;
  }
  .ghost {
    border-color: transparent;
    background: none;
    color: var(--text-muted);
  }
  .button:hover:not(:disabled) {
    background: var(--surface-sunken);
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:not(:disabled) {
    background: var(--accent-strong);
  }
  .danger {
    color: var(--negative);
  }
  .button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .button:disabled {
    opacity: 0.5;
  }
</style>
