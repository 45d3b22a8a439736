<script lang="ts">
  import { engine } from '../../../app/engine';
  import { keptFileIsBehind, keptFileProblem } from '../../../app/keptFile.svelte';
  import Badge from '../../../kit/controls/Badge.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import { toastError } from '../../../kit/controls/toast.svelte';
  import { formatMoment } from './formatMoment';

  let { name, writtenAt }: { name: string; writtenAt?: number } = $props();
</script>

<div class="row spread" role="group" aria-label="Automatic backup">
  <div>
    <p>
      Backing up to <strong>{name}</strong>
      {#if keptFileProblem()}
        <Badge tone="warning">Behind</Badge>
      {:else if keptFileIsBehind()}
        <Badge>Writing</Badge>
      {:else}
        <Badge tone="positive">Current</Badge>
      {/if}
    </p>
    {#if writtenAt}<p class="muted small">Last written {formatMoment(writtenAt)}</p>{/if}
  </div>
  <Button small onclick={() => engine.stopKeepingFile().catch(toastError)}>Stop</Button>
</div>

<style>
  .row {
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
