<script lang="ts">
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { claim, leftBehind, OUTBOX, resume } from '../../app/shelf.svelte';
</script>

{#each leftBehind().filter(({ key }) => key !== OUTBOX) as item (item)}
  <Notice>
    <strong>Not saved yet.</strong>
    {item.title}: what you typed has been kept.
    {#snippet actions()}
      <Button small onclick={() => resume(item)}>Continue</Button>
      <Button small variant="ghost" onclick={() => claim(item)}>Discard</Button>
    {/snippet}
  </Notice>
{/each}
