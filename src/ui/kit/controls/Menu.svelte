<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Button from './Button.svelte';
  import type { MenuItem } from './menuItem';
  import Popover from './Popover.svelte';
  import { toast, toastError } from './toast.svelte';

  interface Props {
    label: string;
    icon?: LucideIcon;
    /** Shows only the icon. */
    hideLabel?: boolean;
    small?: boolean;
    items: readonly MenuItem[];
  }

  let { label, icon, hideLabel, small, items }: Props = $props();

  const SLOW_MS = 1500;

  async function select(item: MenuItem, close: () => void): Promise<void> {
    close();
    const slow = setTimeout(() => toast(`${item.label}: this is taking a moment.`), SLOW_MS);
    try {
      if (item.href) location.hash = item.href;
      await item.onselect?.();
    } catch (error) {
      toastError(error);
    }
    clearTimeout(slow);
  }

  const enabled = (menu: HTMLElement): HTMLElement[] => [...menu.querySelectorAll<HTMLElement>(':enabled')];

  function navigate(event: KeyboardEvent & { currentTarget: HTMLElement }, close: () => void): void {
    if (event.key === 'Tab') return close();
    const buttons = enabled(event.currentTarget);
    const at = buttons.findIndex((button) => button === document.activeElement);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    buttons.at(to % buttons.length)?.focus();
  }

  function focusFirst(menu: HTMLElement): () => void {
    const frame = requestAnimationFrame(() => enabled(menu)[0]?.focus({ preventScroll: true }));
    return () => cancelAnimationFrame(frame);
  }
</script>

<Popover align="end">
  {#snippet trigger(target)}
    {#if hideLabel}
      <Button {...target} aria-haspopup="menu" variant="ghost" {small} {icon} {label} />
    {:else}
      <Button {...target} aria-haspopup="menu" {small} {icon}>
        {label}<ChevronDown size={14} aria-hidden="true" />
      </Button>
    {/if}
  {/snippet}
  {#snippet children(close)}
    <div
      role="menu"
      tabindex="-1"
      aria-label={label}
      onkeydown={(event) => navigate(event, close)}
      {@attach focusFirst}
    >
      {#each items as item (item.label)}
        {#if item.divided}<hr />{/if}
        <button
          type="button"
          role="menuitem"
          class:negative={item.danger}
          disabled={item.disabled}
          onclick={() => select(item, close)}
        >
          {#if item.icon}<item.icon size={15} aria-hidden="true" />{/if}
          {item.label}
        </button>
      {/each}
    </div>
  {/snippet}
</Popover>

<style>
  div {
    min-width: 10rem;
    padding: var(--space-1);
  }
  hr {
    margin-block: var(--space-1);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    padding: 0.375rem 0.625rem;
    border: 0;
    border-radius: 4px;
    outline-offset: -2px;
    background: none;
    text-align: left;
  }
  button:enabled:hover {
    background: var(--accent-soft);
  }
  button:disabled {
    opacity: 0.5;
  }
</style>
