<script lang="ts">
  import { recordOf } from '../../app/library.svelte';
  import NotFound from '../../app/NotFound.svelte';
  import Editor from './Editor.svelte';

  let { indexId }: { indexId: string } = $props();

  const index = $derived(recordOf('indices', indexId));
</script>

{#if index}
  {#key indexId}<Editor {index} />{/key}
{:else}
  <NotFound />
{/if}
