<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import type { Resource } from '../app/resource.svelte';
  import Notice from '../controls/Notice.svelte';
  import Progress from '../controls/Progress.svelte';

  let { from, children }: { from: Resource<T>; children: Snippet<[T]> } = $props();
</script>

{#if from.error}
  <Notice tone="error">{from.error.message}</Notice>
{:else if from.value !== undefined}
  {@render children(from.value)}
{:else if from.loading}
  <Progress label="Calculating" />
{/if}
