<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Which edge of the trigger the panel lines up with. */
    align?: 'start' | 'end';
    /** Spread the argument on a button. */
    trigger: Snippet<[{ popovertarget: string }]>;
    children: Snippet<[close: () => void]>;
  }

  let { align = 'start', trigger, children }: Props = $props();

  const GAP = 6;
  const id = $props.id();

  let panel: HTMLElement;
  let open = $state(false);

  function place(): void {
    const button = document.querySelector(`[popovertarget="${id}"]`)?.getBoundingClientRect();
    if (!button) return;
    const { width, height } = panel.getBoundingClientRect();
    const left = align === 'start' ? button.left : button.right - width;
    const fitsBelow = button.bottom + GAP + height <= innerHeight;
    panel.style.left = `${Math.max(GAP, Math.min(left, innerWidth - width - GAP))}px`;
    panel.style.top = `${fitsBelow ? button.bottom + GAP : Math.max(GAP, button.top - GAP - height)}px`;
  }

  $effect(() => {
    if (!open) return;
    const frame = requestAnimationFrame(place);
    addEventListener('scroll', place, true);
    return () => {
      cancelAnimationFrame(frame);
      removeEventListener('scroll', place, true);
    };
  });
</script>

{@render trigger({ popovertarget: id })}<span
  {id}
  popover="auto"
  class="floating"
  bind:this={panel}
  onbeforetoggle={(event) => (open = event.newState === 'open')}
>
  {#if open}{@render children(() => panel.hidePopover())}{/if}
</span>

<style>
  span {
    inset: auto;
    width: max-content;
    max-width: min(22rem, 100vw - 12px);
    max-height: calc(100vh - 12px);
    margin: 0;
    padding: 0;
    font: 400 var(--text-sm) / 1.45 var(--font);
    letter-spacing: normal;
    text-align: left;
    white-space: normal;
  }
</style>
