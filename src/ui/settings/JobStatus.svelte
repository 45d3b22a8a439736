<script lang="ts">
  import Notice from '../controls/Notice.svelte';
  import Progress from '../controls/Progress.svelte';
  import type { Job } from './Job.svelte';

  let { job, label }: { job: Job; label: string } = $props();
</script>

{#if job.running}<Progress {label} value={job.done} />{/if}
{#if job.error}<Notice tone="error">{job.error}</Notice>{/if}
