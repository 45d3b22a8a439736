<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Dialog from '../../../kit/controls/Dialog.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import Progress from '../../../kit/controls/Progress.svelte';
  import type { Job } from './Job.svelte';

  /** A form whose submission takes time. Closing it cancels the job. */
  interface Props {
    title: string;
    job: Job;
    /** The words on its button, and beside its progress. */
    action: string;
    doing: string;
    disabled?: boolean;
    onsubmit: () => void;
    onclose: () => void;
    children: Snippet;
  }

  let { title, job, action, doing, disabled, onsubmit, onclose, children }: Props = $props();

  const id = $props.id();

  onDestroy(() => job.cancel());

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit();
  }
</script>

<Dialog {title} {onclose}>
  <form {id} class="stack" onsubmit={submit}>{@render children()}</form>
  {#if job.running}<Progress label={doing} value={job.done} />{/if}
  {#if job.error}<Notice tone="error">{job.error}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" form={id} {disabled}>{action}</Button>
  {/snippet}
</Dialog>
