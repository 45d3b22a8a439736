<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import type { Resource } from '../app/resource.svelte';
  import Notice from '../controls/Notice.svelte';
  import Progress from '../controls/Progress.svelte';

  let { of, children }: { of: Resource<T>; children: Snippet<[T]> } = $props();
</script>

{#if of.value !== undefined}
  {@render children(of.value)}
{:else if of.error}
  <Notice tone="warning">{of.error.message}</Notice>
{:else}
  <Progress label="Calculating" />
{/if}
