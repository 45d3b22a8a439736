<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Button from '../../../kit/controls/Button.svelte';
  import Progress from '../../../kit/controls/Progress.svelte';
  import { formatNumber, plural } from '../../../kit/format/number';
  import type { Trials } from './Trials.svelte';

  let { trials, count }: { trials: Trials; count: number } = $props();

  const done = $derived(trials.finished);
  const progress = $derived(`${formatNumber(done, 0)} of ${plural(count, 'run')}`);
  const running = $derived(trials.state === 'running');
</script>

<div class="words">
  {#if running}<Progress label={progress} value={done > 0 ? done / count : undefined} />{/if}
  <p
    class="small muted numeric"
    role="status"
    data-seconds={trials.state === 'done' ? trials.seconds : undefined}
  >
    {#if trials.state === 'done'}
      {plural(count, 'run')} in {formatNumber(Math.max(trials.seconds, 0.1), 1)} s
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

<style>
  .words {
    display: flex;
    flex-direction: column;
    justify-content: center;
    width: 12rem;
    min-height: 2rem;
  }
</style>
