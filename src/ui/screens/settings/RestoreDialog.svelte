<script lang="ts">
  import { engine } from '../../app/engine';
  import { offerUndo } from '../../app/undo';
  import Checkbox from '../../kit/controls/Checkbox.svelte';
  import TextField from '../../kit/controls/TextField.svelte';
  import { formatDay } from '../../kit/format/date';
  import { localDay } from '../../app/clock';
  import FileButton from '../../kit/controls/FileButton.svelte';
  import { Job } from './Job.svelte';
  import JobDialog from './JobDialog.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const job = new Job();

  let chosen = $state.raw<{ file: File; createdAt: number; locked: boolean }>();
  let passphrase = $state('');
  let keepOthers = $state(false);

  function choose(file: File): void {
    void job.run(async () => {
      chosen = undefined;
      chosen = { file, ...(await engine.describeBackup(file)) };
    });
  }

  function restore(file: File): void {
    void job.run(async (onProgress) => {
      const changes = await engine.restoreBackup(file, { passphrase, keepOthers }, onProgress);
      offerUndo('The backup has been restored.', changes);
      onclose();
    });
  }
</script>

<JobDialog
  title="Restore a backup"
  {job}
  action="Restore"
  doing="Reading the backup"
  disabled={!chosen}
  onsubmit={() => chosen && restore(chosen.file)}
  {onclose}
>
  <div class="row">
    <FileButton onpick={choose}>Choose a backup…</FileButton>
    <p class="muted">
      {#if chosen}
        {chosen.file.name}, made on {formatDay(localDay(chosen.createdAt))}
      {:else}
        Its name ends in .indexwright
      {/if}
    </p>
  </div>
  {#if chosen?.locked}<TextField type="password" label="Passphrase" bind:value={passphrase} />{/if}
  {#if chosen}
    <Checkbox
      label="Keep what is here and not in the backup"
      hint={keepOthers
        ? 'Whatever is in both goes back to how it was in the backup.'
        : 'Otherwise the backup replaces everything that is here now.'}
      bind:checked={keepOthers}
    />
  {/if}
</JobDialog>
