<script lang="ts">
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { keptFileProblem, updateKeptFile } from '../../app/keptFile.svelte';
  import { backupMarks } from '../../app/library.svelte';

  const problem = $derived(keptFileProblem());
</script>

{#if problem}
  <Notice tone="warning">
    <strong>Your latest changes are not in {backupMarks().keptFile?.name}.</strong>
    {problem.text}
    {#snippet actions()}
      <Button small onclick={() => updateKeptFile(true)}>{problem.needsLeave ? 'Allow' : 'Try again'}</Button>
      <Button small variant="ghost" href="#/settings?automatic">Choose another file</Button>
    {/snippet}
  </Notice>
{/if}
