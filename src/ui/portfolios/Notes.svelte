<script lang="ts">
  import Notice from '../controls/Notice.svelte';

  let { notes }: { notes: readonly string[] } = $props();
</script>

{#if notes.length > 0}
  <Notice>
    {#each new Set(notes) as note (note)}<p>{note}</p>{/each}
  </Notice>
{/if}
