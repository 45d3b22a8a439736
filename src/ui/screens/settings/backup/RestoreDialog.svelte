<script lang="ts">
  import { describeLoss } from '../../../../store/describeChanges';
  import type { Change } from '../../../../store/library';
  import { ask } from '../../../app/ask.svelte';
  import { engine } from '../../../app/engine';
  import { backupMarks } from '../../../app/library.svelte';
  import { CAN_BE_UNDONE, offerUndo } from '../../../app/undo';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { localDay } from '../../../app/clock';
  import FileButton from '../../../kit/controls/FileButton.svelte';
  import { Job } from '../jobs/Job.svelte';
  import JobDialog from '../jobs/JobDialog.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const job = new Job();

  let chosen = $state.raw<{ file: File; createdAt: number; locked: boolean }>();
  let passphrase = $state('');
  let keepOthers = $state(true);

  function choose(file: File): void {
    void job.run(async () => {
      chosen = undefined;
      chosen = { file, ...(await engine.describeBackup(file)) };
    });
  }

  /** Names whatever the restore would delete or put back to an older version. */
  async function agreed(planned: readonly Change[]): Promise<boolean> {
    // Until its first edit, a browser holds only the demo.
    const { unsavedSince, backedUpAt } = backupMarks();
    const losses = planned.filter(({ before }) => before);
    if (losses.length === 0 || (unsavedSince === undefined && backedUpAt === undefined)) return true;
    return ask({
      title: 'Restore over your present work?',
      text: 'These are not in the backup as they are now, and go:',
      items: losses
        .toSorted((a, b) => Number(b.table === 'portfolios') - Number(a.table === 'portfolios'))
        .map(describeLoss),
      note: CAN_BE_UNDONE,
      yes: 'Restore anyway',
    });
  }

  function restore(file: File): void {
    void job.run(async (onProgress) => {
      const planned = await engine.stageRestore(file, { passphrase, keepOthers }, onProgress);
      onProgress(1);
      if (!(await agreed(planned))) return engine.dropRestore();
      const label = `Restored ${file.name}`;
      offerUndo('The backup has been restored.', await engine.restoreBackup(label), undefined, label);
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
        : 'The backup replaces everything that is here now.'}
      bind:checked={keepOthers}
    />
  {/if}
</JobDialog>
