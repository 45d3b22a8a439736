<script lang="ts">
  import type { Made } from '../../../../../workers/storage/backups';
  import { isoDate } from '../../../../engine/calendar/day';
  import { localDay } from '../../../app/clock';
  import { engine } from '../../../app/engine';
  import Button from '../../../kit/controls/Button.svelte';
  import Dialog from '../../../kit/controls/Dialog.svelte';
  import { download } from '../../../kit/controls/download';
  import { toast, toastError } from '../../../kit/controls/toast.svelte';
  import { Job } from '../jobs/Job.svelte';
  import JobDialog from '../jobs/JobDialog.svelte';
  import { Lock } from '../jobs/Lock.svelte';
  import LockFields from '../jobs/LockFields.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const job = new Job();
  const lock = new Lock();
  const name = `Indexwright backup ${isoDate(localDay())}.indexwright`;

  let handedOver = $state.raw<{ file: Blob; made: Made }>();

  function backUp(): void {
    const passphrase = lock.passphrase();
    if (passphrase === undefined) return;
    void job.run(async (onProgress) => {
      const backup = await engine.backupFile(passphrase, onProgress);
      onProgress(1);
      download(name, backup.file);
      handedOver = backup;
    });
  }

  async function confirm(made: Made): Promise<void> {
    onclose();
    await engine.confirmBackup(made);
    toast('Backed up. Keep a copy away from this computer.');
  }
</script>

{#if handedOver}
  {@const { file, made } = handedOver}
  <!-- A page is never told whether a download was saved, refused or cancelled. -->
  <Dialog title="Was the backup saved?" {onclose}>
    <p>Look for <strong>{name}</strong> in your downloads.</p>
    <p class="muted">A browser can refuse a download without saying so. It counts once you have seen it.</p>
    {#snippet footer()}
      <Button onclick={() => download(name, file)}>Download it again</Button>
      <Button variant="primary" onclick={() => confirm(made).catch(toastError)}>Yes, it is there</Button>
    {/snippet}
  </Dialog>
{:else}
  <JobDialog
    title="Back up everything"
    {job}
    action="Save backup"
    doing="Making the backup"
    onsubmit={backUp}
    {onclose}
  >
    <p>One file holds your data sets, indices, scenarios, portfolios and settings.</p>
    <LockFields {lock} exposed="your clients’ holdings" />
  </JobDialog>
{/if}
