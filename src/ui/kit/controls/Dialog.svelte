<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    open?: boolean;
    wide?: boolean;
    onclose?: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  let { title, open = $bindable(true), wide, onclose, children, footer }: Props = $props();

  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }

  function close(): void {
    open = false;
    onclose?.();
  }
</script>

{#if open}
  <dialog class="floating" class:wide aria-labelledby={id} onclose={close} {@attach show}>
    <h2 {id}>{title}</h2>
    <div class="body stack">{@render children()}</div>
    {#if footer}<div class="footer row tight">{@render footer()}</div>{/if}
    <div class="close"><Button variant="ghost" icon={X} label="Close" onclick={close} /></div>
  </dialog>
{/if}

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 32rem;
    padding: 0;
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  dialog.wide {
    width: 60rem;
  }
  dialog::backdrop {
    background: rgb(8 12 20 / 0.5);
  }
  h2 {
    padding: var(--space-4) 3.5rem var(--space-2) var(--space-5);
  }
  .body {
    padding: var(--space-2) var(--space-5) var(--space-5);
    overflow-y: auto;
  }
  .body > :global(*) {
    flex: none;
  }
  .footer {
    justify-content: end;
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--border);
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
