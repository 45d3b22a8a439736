<script lang="ts">
  import { canKeepFile } from '../../../app/keptFile.svelte';
  import { backupMarks } from '../../../app/library.svelte';
  import { IS_SINGLE_FILE } from '../../../app/ownPage';
  import { askForPersistence, persistent, readPersistence } from '../../../app/persistence.svelte';
  import { resource } from '../../../app/resource.svelte';
  import { keeping } from '../../../app/start.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Stat from '../../../kit/controls/Stat.svelte';
  import { toast, toastError } from '../../../kit/controls/toast.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatNumber } from '../../../kit/format/number';
  import { setQuery } from '../../../kit/routing/router.svelte';
  import { localDay } from '../../../app/clock';
  import KeptFileStatus from './KeptFileStatus.svelte';

  const stored = $derived(keeping() === 'database');
  const { backedUpAt, unsavedSince, keptFile } = $derived(backupMarks());
  const space = resource(() => (stored ? navigator.storage?.estimate?.() : undefined));

  $effect(() => {
    if (stored) readPersistence().catch(toastError);
  });

  function size(bytes: number | undefined): string {
    if (bytes === undefined) return 'Unknown';
    return bytes < 1e9 ? `${formatNumber(bytes / 1e6, 1)} MB` : `${formatNumber(bytes / 1e9, 1)} GB`;
  }

  async function ask(): Promise<void> {
    if (await askForPersistence()) return;
    toast('The browser declined. Installing or bookmarking the app makes it likelier to agree.');
  }
</script>

<Card title="Backup and storage" subtitle="Your work never leaves this computer">
  <div class="stack">
    <div class="stats">
      <Stat
        label="Last backup"
        value={backedUpAt ? formatDay(localDay(backedUpAt)) : 'Never'}
        note={unsavedSince
          ? `Changes since ${formatDay(localDay(unsavedSince))} are not backed up`
          : 'Nothing new to back up'}
      />
      {#if stored}
        <Stat
          label="Space used"
          value={size(space.value?.usage)}
          note={space.value?.quota ? `of ${size(space.value.quota)} allowed` : undefined}
        />
        <Stat
          label="Persistent storage"
          value={persistent() ? 'Granted' : 'Not granted'}
          note={persistent() ? 'Kept until you clear it' : 'The browser may clear it'}
        />
      {:else}
        <Stat label="Kept in" value="Memory only" note="Until this page is closed" />
      {/if}
    </div>
    {#if stored}
      <p class="muted">
        Clearing this site’s data deletes everything here, and Safari does so after seven days without a
        visit. Only a backup brings it back.
        {#if IS_SINGLE_FILE}Other HTML files on this computer may be able to read this file’s storage.{/if}
      </p>
    {/if}
    {#if keptFile}<KeptFileStatus name={keptFile.name} writtenAt={keptFile.writtenAt} />{/if}
    <div class="row tight">
      <Button variant="primary" onclick={() => setQuery({ backup: '' }, { replace: true })}>Back up…</Button>
      {#if stored && !keptFile && canKeepFile()}
        <Button onclick={() => setQuery({ automatic: '' }, { replace: true })}>Back up automatically…</Button>
      {/if}
      <Button onclick={() => setQuery({ restore: '' }, { replace: true })}>Restore…</Button>
      {#if stored && persistent() === false}
        <Button onclick={() => ask().catch(toastError)}>Ask for persistent storage</Button>
      {/if}
    </div>
  </div>
</Card>
