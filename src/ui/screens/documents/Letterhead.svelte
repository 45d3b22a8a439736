<script lang="ts">
  import { settings } from '../../app/library.svelte';

  const { firmName, firmLogo } = $derived(settings());
</script>

{#if firmName || firmLogo}
  <div>
    {#if firmLogo}<img src={firmLogo} alt={firmName ? '' : 'The firm’s logo'} />{/if}
    {#if firmName}<strong>{firmName}</strong>{/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: 0.7em;
    min-width: 0;
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  img {
    max-width: 11em;
    height: 2.2em;
    border-radius: 3px;
    background: white;
    object-fit: contain;
  }
</style>
