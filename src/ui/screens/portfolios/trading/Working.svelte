<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import Progress from '../../../kit/controls/Progress.svelte';
  import { spellDates } from '../../../kit/format/date';
  import type { Job } from './job.svelte';

  interface Props {
    job: Job<unknown>;
    label: string;
    /** Shown dimmed while it is outdated. */
    children?: Snippet;
  }

  let { job, label, children }: Props = $props();
</script>

{#if job.cancelled}
  <Notice>
    The calculation was cancelled, and nothing has changed.
    {#snippet actions()}<Button small onclick={job.restart}>Calculate</Button>
      {#if job.instead}<Button small onclick={job.instead.take}>{job.instead.label}</Button>{/if}{/snippet}
  </Notice>
{:else if job.progress !== undefined}
  <Progress {label} value={job.progress} oncancel={job.cancel} />
{:else if job.error}
  <Notice tone="error">{spellDates(job.error.message)}</Notice>
{:else if job.value === undefined && job.loading}
  <Progress {label} />
{/if}
{#if children && job.value !== undefined}
  <div class="stack" class:outdated={job.progress !== undefined} aria-busy={job.loading}>
    {@render children()}
  </div>
{/if}

<style>
  .outdated {
    opacity: 0.6;
  }
</style>
