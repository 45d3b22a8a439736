<script lang="ts">
  import Button from '../kit/controls/Button.svelte';
  import Dialog from '../kit/controls/Dialog.svelte';
  import { question } from '../app/ask.svelte';

  const asked = question();
</script>

{#if asked}
  <Dialog title={asked.title} onclose={() => asked.answer(false)}>
    <p>{asked.text}</p>
    {#if asked.items?.length}
      <ul>
        {#each asked.items as item, at (at)}<li>{item}</li>{/each}
      </ul>
    {/if}
    {#if asked.note}<p class="muted">{asked.note}</p>{/if}
    {#snippet footer()}
      <Button onclick={() => asked.answer(false)}>{asked.no ?? 'Cancel'}</Button>
      <Button variant="danger" onclick={() => asked.answer(true)}>{asked.yes}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  ul {
    margin: 0;
    padding-left: var(--space-5);
    list-style: disc;
  }
</style>
