<script lang="ts">
  import Button from '../kit/controls/Button.svelte';
  import Notice from '../kit/controls/Notice.svelte';
  import UpdateNotice from './notices/UpdateNotice.svelte';

  let { error, onmemory }: { error: unknown; onmemory: () => void } = $props();

  const unopened = $derived(error instanceof Error && error.name === 'UnopenedError');
</script>

<main class="stack">
  <h1>{unopened ? 'Your saved work could not be opened' : 'Indexwright could not start'}</h1>
  {#if unopened}
    <p>
      Nothing has been deleted. The browser would not open its storage just now, which often passes. If trying
      again does not help, quit the browser and open it again. Do not clear this site’s data.
    </p>
  {/if}
  <Notice tone="error">
    {error instanceof Error ? error.message : String(error)}
    {#snippet actions()}<Button small onclick={() => location.reload()}>Try again</Button>{/snippet}
  </Notice>
  {#if unopened}
    <p class="muted">
      You can also <button type="button" class="link" onclick={onmemory}>work without saving</button>, and
      restore a backup for now.
    </p>
  {/if}
  <UpdateNotice />
</main>

<style>
  main {
    max-width: 44rem;
    margin: 20vh auto 0;
    padding: 0 var(--space-4);
  }
</style>
