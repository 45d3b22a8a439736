<script lang="ts">
  import { worksOffline } from '../../app/offline.svelte';
  import { IS_SINGLE_FILE, singleFileSource } from '../../app/ownPage';
  import Badge from '../../kit/controls/Badge.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import { download } from '../../kit/controls/download';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { setQuery } from '../../kit/routing/router.svelte';

  const ready = $derived(IS_SINGLE_FILE || worksOffline());

  async function saveApp(): Promise<void> {
    download('Indexwright.html', new Blob([await singleFileSource()], { type: 'text/html' }));
  }
</script>

<Card title="Without a network">
  {#snippet actions()}
    <Badge tone={ready ? 'positive' : 'warning'}>
      {ready ? 'Works offline' : 'Not cached yet'}
    </Badge>
  {/snippet}
  <div class="stack">
    <p class="muted">
      {#if !IS_SINGLE_FILE}
        After one visit this address opens with no network, and your browser’s menu can install it as an app.
      {/if}
      For another computer, a meeting pack is one file with the app and the indices that you choose.
    </p>
    <div class="row tight">
      <Button onclick={() => setQuery({ pack: '' })}>Save a meeting pack…</Button>
      <Button onclick={() => saveApp().catch(toastError)}>Save the app as one file</Button>
    </div>
  </div>
</Card>
