<script lang="ts">
  import Button from '../kit/controls/Button.svelte';
  import TextField from '../kit/controls/TextField.svelte';

  let { open }: { open: (passphrase: string) => Promise<void> } = $props();

  let passphrase = $state('');
  let busy = $state(false);
  let error = $state<string>();

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    [busy, error] = [true, undefined];
    try {
      await open(passphrase);
    } catch (thrown) {
      error = (thrown instanceof Error ? thrown.message : String(thrown)).replace(
        ' Nothing was changed.',
        '',
      );
    }
    busy = false;
  }
</script>

<main>
  <form class="stack" onsubmit={submit}>
    <h1>This meeting pack is locked</h1>
    <TextField type="password" label="Passphrase" bind:value={passphrase} {error} />
    <div><Button variant="primary" type="submit" disabled={busy}>Open</Button></div>
  </form>
</main>

<style>
  main {
    max-width: 26rem;
    margin: 20vh auto 0;
    padding: 0 var(--space-4);
  }
</style>
