<script lang="ts">
  import Button from '../kit/controls/Button.svelte';
  import Notice from '../kit/controls/Notice.svelte';
  import { claim, leftBehind, resume } from './shelf.svelte';
</script>

{#each leftBehind() as item (item)}
  <Notice>
    <strong>Not saved yet.</strong>
    {item.title}: what you typed has been kept.
    {#snippet actions()}
      <Button small onclick={() => resume(item)}>Continue</Button>
      <Button small variant="ghost" onclick={() => claim(item)}>Discard</Button>
    {/snippet}
  </Notice>
{/each}
