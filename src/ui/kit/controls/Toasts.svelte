<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import { dismiss, toastError, toasts, type Toast } from './toast.svelte';

  /** A failure stays until it is dismissed, and nothing leaves from under the pointer or the focus. */
  function expire(element: HTMLElement, { id, failed, undo }: Toast): (() => void) | undefined {
    if (failed) return undefined;
    const timer = setInterval(
      () => element.matches(':hover, :focus-within') || dismiss(id),
      undo ? 15_000 : 5000,
    );
    return () => clearInterval(timer);
  }

  async function undo(toast: Toast): Promise<void> {
    dismiss(toast.id);
    try {
      await toast.undo?.();
    } catch (error) {
      toastError(error);
    }
  }
</script>

<section class="stack tight no-print" aria-label="Messages" aria-live="polite">
  {#each toasts() as toast (toast.id)}
    <div
      class="floating"
      role={toast.failed ? 'alert' : undefined}
      {@attach (element) => expire(element, toast)}
    >
      {#if toast.failed}<CircleAlert class="negative" size={16} aria-hidden="true" />{/if}
      <p>{toast.message}</p>
      {#if toast.undo}<Button small onclick={() => undo(toast)}>Undo</Button>{/if}
      <Button small variant="ghost" icon={X} label="Dismiss" onclick={() => dismiss(toast.id)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    bottom: var(--space-4);
    left: var(--space-4);
    z-index: 30;
    max-width: min(30rem, 100vw - 2rem);
  }
  div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    font-size: var(--text-sm);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
