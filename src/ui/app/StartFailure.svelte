<script lang="ts">
  import Button from '../kit/controls/Button.svelte';
  import Notice from '../kit/controls/Notice.svelte';
  import UpdateNotice from './UpdateNotice.svelte';

  let { error }: { error: unknown } = $props();
</script>

<main class="stack">
  <h1>Indexwright could not start</h1>
  <Notice tone="error">
    {error instanceof Error ? error.message : String(error)}
    {#snippet actions()}<Button small onclick={() => location.reload()}>Try again</Button>{/snippet}
  </Notice>
  <UpdateNotice />
</main>

<style>
  main {
    max-width: 44rem;
    margin: 20vh auto 0;
    padding: 0 var(--space-4);
  }
</style>
