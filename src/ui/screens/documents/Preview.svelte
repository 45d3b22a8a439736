<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import Printer from '@lucide/svelte/icons/printer';
  import type { Snippet } from 'svelte';
  import { innerWidth } from 'svelte/reactivity/window';
  import Button from '../../kit/controls/Button.svelte';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import FirmCard from '../settings/FirmCard.svelte';

  interface Props {
    /** Also the name that the browser offers for the PDF. */
    title: string;
    back: string;
    ready: boolean;
    children: Snippet;
  }

  let { title, back, ready, children }: Props = $props();

  /** A sheet with its margins and some room, in pixels. */
  const SHEET_WIDTH = 830;

  let editing = $state(false);
</script>

<svelte:head><title>{title}</title></svelte:head>

<div class="toolbar row spread no-print">
  <Button variant="ghost" icon={ChevronLeft} href={back}>Back</Button>
  <div class="row tight">
    <Button icon={PenLine} onclick={() => (editing = true)}>Firm and notice</Button>
    <Button variant="primary" icon={Printer} disabled={!ready} onclick={() => print()}>
      Print or save as PDF
    </Button>
  </div>
  <Dialog title="Firm and notice" bind:open={editing} wide>
    <FirmCard />
    {#snippet footer()}<Button variant="primary" onclick={() => (editing = false)}>Done</Button>{/snippet}
  </Dialog>
</div>
<div class="sheets" style:--fit={Math.min(1, (innerWidth.current ?? SHEET_WIDTH) / SHEET_WIDTH)}>
  {@render children()}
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
  @media screen {
    .sheets {
      max-width: 8.4in;
      margin: auto;
      padding-block: var(--space-5);
      zoom: var(--fit);
    }
  }
</style>
