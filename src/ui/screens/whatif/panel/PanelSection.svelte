<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import Badge from '../../../kit/controls/Badge.svelte';
  import Disclosure from '../../../kit/controls/Disclosure.svelte';

  interface Props {
    title: string;
    /** How many changes it holds. A section with any starts open. */
    changes: number;
    startOpen?: boolean;
    children: Snippet;
  }

  let { title, changes, startOpen = false, children }: Props = $props();

  let open = $state(untrack(() => startOpen || changes > 0));
</script>

<Disclosure {title} bind:open {children}>
  {#snippet note()}
    {#if changes > 0}<Badge tone="accent">{changes} changed</Badge>{/if}
  {/snippet}
</Disclosure>
