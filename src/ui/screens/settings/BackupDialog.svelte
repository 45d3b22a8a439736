<script lang="ts">
  import { isoDate } from '../../../engine/calendar/day';
  import { engine } from '../../app/engine';
  import Checkbox from '../../kit/controls/Checkbox.svelte';
  import { download } from '../../kit/controls/download';
  import TextField from '../../kit/controls/TextField.svelte';
  import { toast } from '../../kit/controls/toast.svelte';
  import { localDay } from '../../app/clock';
  import { Job } from './Job.svelte';
  import JobDialog from './JobDialog.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const SHORTEST = 8;
  const job = new Job();

  let locked = $state(false);
  let passphrase = $state('');
  let repeated = $state('');
  let tried = $state(false);

  const tooShort = $derived(locked && passphrase.length < SHORTEST);
  const differs = $derived(locked && !tooShort && repeated !== passphrase);

  function backUp(): void {
    tried = true;
    if (tooShort || differs) return;
    void job.run(async (onProgress) => {
      const { file, current } = await engine.backupFile(locked ? passphrase : '', onProgress);
      onProgress(1);
      download(`Indexwright backup ${isoDate(localDay())}.indexwright`, file);
      await engine.setMarks({ backedUpAt: Date.now(), ...(current && { unsavedSince: undefined }) });
      toast('The backup is in your downloads. Keep a copy away from this computer.');
      onclose();
    });
  }
</script>

<JobDialog
  title="Back up everything"
  {job}
  action="Save backup"
  doing="Making the backup"
  onsubmit={backUp}
  {onclose}
>
  <p>One file holds your data sets, indices, scenarios, portfolios and settings.</p>
  <Checkbox
    label="Protect it with a passphrase"
    hint={locked
      ? 'A forgotten passphrase cannot be recovered, and nor can the backup.'
      : 'Without one, anyone who has the file can read your clients’ holdings.'}
    bind:checked={locked}
  />
  {#if locked}
    <TextField
      type="password"
      label="Passphrase"
      bind:value={passphrase}
      error={tried && tooShort ? `Use at least ${SHORTEST} characters.` : undefined}
    />
    <TextField
      type="password"
      label="Type it again"
      bind:value={repeated}
      error={tried && differs ? 'The two are not the same.' : undefined}
    />
  {/if}
</JobDialog>
