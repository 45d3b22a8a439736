<script lang="ts">
  import { engine } from '../../../app/engine';
  import { pickKeptFile } from '../../../app/keptFile.svelte';
  import { toast } from '../../../kit/controls/toast.svelte';
  import { Job } from '../jobs/Job.svelte';
  import JobDialog from '../jobs/JobDialog.svelte';
  import { Lock } from '../jobs/Lock.svelte';
  import LockFields from '../jobs/LockFields.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const job = new Job();
  const lock = new Lock();

  function choose(): void {
    const passphrase = lock.passphrase();
    if (passphrase === undefined) return;
    void job.run(async () => {
      const handle = await pickKeptFile();
      if (!handle) return;
      await engine.keepFile(handle, passphrase);
      toast(`Backed up to ${handle.name}, which is now kept current.`);
      onclose();
    });
  }
</script>

<JobDialog
  title="Back up automatically"
  {job}
  action="Choose a file…"
  doing="Making the backup"
  onsubmit={choose}
  {onclose}
>
  <p>
    After each change, a whole new backup replaces a file of your choice. Put it in a folder that is copied
    off this computer.
  </p>
  <p class="muted">Give it a new name. To get work back from an earlier backup, use Restore instead.</p>
  <LockFields {lock} exposed="your clients’ holdings" />
</JobDialog>
