<script lang="ts">
  import type { TrialResult } from '../../engine/scenario/runTrial';
  import Notice from '../controls/Notice.svelte';
  import { plural } from '../format/number';

  let { results }: { results: readonly (TrialResult | undefined)[] } = $props();

  const failed = $derived(results.filter((result) => result && !result.figures));
  const warned = $derived(results.filter((result) => result?.figures && result.note));
</script>

{#if failed.length > 0 || warned.length > 0}
  <Notice tone="warning">
    {#if failed.length > 0}
      <p><strong>No result from {plural(failed.length, 'run')}.</strong> The first: {failed[0]?.note}</p>
    {/if}
    {#if warned.length > 0}
      <p><strong>Warnings from {plural(warned.length, 'run')}.</strong> The first: {warned[0]?.note}</p>
    {/if}
  </Notice>
{/if}
