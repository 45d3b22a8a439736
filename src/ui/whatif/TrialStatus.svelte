<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Button from '../controls/Button.svelte';
  import Progress from '../controls/Progress.svelte';
  import Notice from '../controls/Notice.svelte';
  import { formatNumber, plural } from '../format/number';
  import type { Trials } from './Trials.svelte';

  let { trials, count }: { trials: Trials; count: number } = $props();

  const done = $derived(trials.results.filter(Boolean).length);
  const progress = $derived(`${formatNumber(done, 0)} of ${plural(count, 'run')}`);
  const running = $derived(trials.state === 'running');
</script>

{#if trials.state === 'failed'}<Notice tone="error" title="The runs stopped">{trials.error}</Notice>{/if}
<div class="status">
  <div class="words">
    {#if running}<Progress label={progress} value={done > 0 ? done / count : undefined} />{/if}
    <p class="small muted" role="status" data-seconds={trials.state === 'done' ? trials.seconds : undefined}>
      {#if trials.state === 'done'}
        {plural(count, 'run')} in {formatNumber(trials.seconds)} s on {plural(trials.workers, 'worker')}
      {:else if trials.state === 'cancelled'}
        Cancelled after {progress}
      {/if}
    </p>
  </div>
  <!-- One button for both, so that the keyboard keeps its place. -->
  <Button
    small
    icon={running ? undefined : RotateCw}
    onclick={() => (running ? trials.cancel() : trials.runAgain())}
  >
    {running ? 'Cancel' : 'Run again'}
  </Button>
</div>

<style>
  .status {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    min-height: 2.25rem;
  }
  .words {
    flex: 1;
  }
</style>
