<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { IndexStory } from '../analytics/indexStory.svelte';
  import { performanceAssumptions } from '../analytics/line';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import Disclosures from '../documents/Disclosures.svelte';

  let { view, assumptions, children }: IndexStory & { children: Snippet } = $props();

  let open = $state(false);
</script>

<button type="button" class="link small" onclick={() => (open = true)}>{@render children()}</button>
<Dialog title="About these results" bind:open wide>
  <Disclosures assumptions={[...performanceAssumptions(view), ...assumptions]} />
</Dialog>
