<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import type { Resource } from './resource.svelte';
  import { spellDates } from '../kit/format/date';
  import Notice from '../kit/controls/Notice.svelte';
  import Progress from '../kit/controls/Progress.svelte';

  interface Props {
    from: Resource<T>;
    /** Says what is being waited for. */
    label?: string;
    children: Snippet<[T]>;
  }

  let { from, label = 'Calculating', children }: Props = $props();
</script>

{#if from.value !== undefined}
  {@render children(from.value)}
{:else if from.error}
  <Notice tone="error">{spellDates(from.error.message)}</Notice>
{:else}
  <div><Progress {label} /></div>
{/if}

<style>
  /* Work that is over in a blink shows no progress at all. */
  div {
    padding: var(--space-5) 0;
    animation: wait 0.2s step-end;
  }
  @keyframes wait {
    from {
      visibility: hidden;
    }
  }
</style>
