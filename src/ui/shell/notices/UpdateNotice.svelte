<script lang="ts">
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { applyUpdate, updateReady } from '../../app/offline.svelte';

  let putOff = $state(false);
</script>

{#if updateReady() && !putOff}
  <Notice title="A new version of Indexwright is ready">
    Updating reloads this page. Until then it goes on working as it is.
    {#snippet actions()}
      <Button small onclick={applyUpdate}>Update now</Button>
      <Button small variant="ghost" onclick={() => (putOff = true)}>Later</Button>
    {/snippet}
  </Notice>
{/if}
