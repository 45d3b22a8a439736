<script lang="ts">
  import Notice from '../../kit/controls/Notice.svelte';
  import { spellDates } from '../../kit/format/date';

  let { notes }: { notes: readonly string[] } = $props();
</script>

{#if notes.length > 0}
  <Notice>
    {#each new Set(notes) as note (note)}<p>{spellDates(note)}</p>{/each}
  </Notice>
{/if}
