<script lang="ts">
  import { sentence } from './words';

  let { notes }: { notes: readonly (string | false | undefined)[] } = $props();

  const text = $derived([...new Set(notes)].filter((note) => typeof note === 'string').join(' '));
</script>

{#if text}<p class="small muted">{sentence(text)}</p>{/if}

<style>
  p {
    padding-top: 0.25em;
    overflow-wrap: anywhere;
  }
</style>
