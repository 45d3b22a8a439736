<script lang="ts">
  import { toastError } from '../../../kit/controls/toast.svelte';

  let over = $state(false);

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  // A drop zone that has a use of its own for files stops these events.
  function ondragover(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    over = true;
  }

  function ondrop(event: DragEvent): void {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    // The items are gone once this event is over, so they are taken before anything is loaded.
    const dropped = [...event.dataTransfer.items].flatMap(
      (item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? [],
    );
    import('./importDropped').then(({ importDropped }) => importDropped(dropped)).catch(toastError);
  }

  const hide = (): void => void (over = false);
</script>

<svelte:window
  {ondragover}
  {ondrop}
  ondragovercapture={hide}
  ondropcapture={hide}
  ondragleave={(event) => event.relatedTarget ?? hide()}
/>

{#if over}
  <div class="veil" aria-hidden="true">
    <p class="floating">Drop to import. Nothing leaves this device.</p>
  </div>
{/if}

<style>
  .veil {
    position: fixed;
    inset: var(--space-2);
    z-index: 40;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-lg);
    background: color-mix(in srgb, var(--accent-soft) 70%, transparent);
    pointer-events: none;
  }
  p {
    padding: var(--space-4) var(--space-5);
    font-size: var(--text-lg);
    font-weight: 600;
  }
</style>
