<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import Disclosures from '../documents/Disclosures.svelte';

  let { assumptions, children }: { assumptions: readonly string[]; children: Snippet } = $props();

  let open = $state(false);
</script>

<button type="button" class="link small" onclick={() => (open = true)}>{@render children()}</button>
<Dialog title="About these results" bind:open wide><Disclosures {assumptions} /></Dialog>
