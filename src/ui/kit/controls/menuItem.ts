import type { LucideIcon } from '@lucide/svelte';

export interface MenuItem {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly href?: string;
  /** A failure is shown as a toast. */
  readonly onselect?: () => unknown;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  /** Draws a line above the item. */
  readonly divided?: boolean;
}
