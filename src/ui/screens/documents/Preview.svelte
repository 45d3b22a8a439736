<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import Help from '@lucide/svelte/icons/circle-question-mark';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import Printer from '@lucide/svelte/icons/printer';
  import type { Snippet } from 'svelte';
  import { innerWidth } from 'svelte/reactivity/window';
  import Button from '../../kit/controls/Button.svelte';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import { helpHref } from '../../kit/routing/helpHref';
  import FirmCard from '../settings/FirmCard.svelte';

  interface Props {
    /** Also the name that the browser offers for the PDF. */
    title: string;
    back: string;
    ready: boolean;
    /** False while an edit is on its way to the pages. Printing waits for it. */
    settled?: boolean;
    /** The document's own settings, beside its pages. */
    panel?: Snippet;
    children: Snippet;
  }

  let { title, back, ready, settled = true, panel, children }: Props = $props();

  /** A sheet with its margins and some room, in pixels. */
  const SHEET_WIDTH = 830;

  const PANEL_WIDTH = 340;

  let editing = $state(false);
  let printing = $state(false);

  const width = $derived(innerWidth.current ?? SHEET_WIDTH);
  const beside = $derived(panel !== undefined && width >= SHEET_WIDTH * 0.8 + PANEL_WIDTH);

  $effect(() => {
    if (!printing || !settled) return;
    const timer = setTimeout(() => {
      printing = false;
      print();
    }, 50);
    return () => clearTimeout(timer);
  });
</script>

<svelte:head><title>{title}</title></svelte:head>

<div class="toolbar row spread no-print" class:beside>
  <Button variant="ghost" icon={ChevronLeft} href={back}>Back</Button>
  <div class="row tight">
    <Button variant="ghost" icon={Help} label="Help" href={helpHref()} />
    <Button icon={PenLine} onclick={() => (editing = true)}>Firm and notice</Button>
    <Button variant="primary" icon={Printer} disabled={!ready} onclick={() => (printing = true)}>
      Print or save as PDF
    </Button>
  </div>
  <Dialog title="Firm and notice" bind:open={editing} wide>
    <FirmCard />
    {#snippet footer()}<Button variant="primary" onclick={() => (editing = false)}>Done</Button>{/snippet}
  </Dialog>
</div>
<div class="preview" class:beside aria-busy={ready && !settled}>
  {#if panel}<aside class="no-print" aria-label="Settings of the document">{@render panel()}</aside>{/if}
  <div class="sheets" style:--fit={Math.min(1, (width - (beside ? PANEL_WIDTH : 0)) / SHEET_WIDTH)}>
    {@render children()}
  </div>
</div>

<style>
  .toolbar {
    position: sticky;
    top: 0;
    z-index: 5;
    padding: var(--space-2) max(var(--space-3), 50vw - 4.2in);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .toolbar.beside {
    padding-inline: max(var(--space-3), 50vw - 4.2in - 10.5rem);
  }
  aside {
    max-width: 8.4in;
    margin: var(--space-4) auto 0;
    padding-inline: var(--space-3);
  }
  @media screen {
    .preview.beside {
      display: grid;
      grid-template-columns: 20rem auto;
      align-items: start;
      justify-content: center;
      gap: var(--space-4);
    }
    .beside aside {
      position: sticky;
      top: 3rem;
      max-height: calc(100dvh - 3rem);
      margin: 0;
      padding: var(--space-5) 0;
      overflow-y: auto;
    }
    .beside .sheets {
      width: 8.4in;
      margin: 0;
    }
    .sheets {
      max-width: 8.4in;
      margin: auto;
      padding-block: var(--space-5);
      zoom: var(--fit);
    }
  }
</style>
