<script lang="ts">
  import type { Proposal } from '../../../engine/portfolio/proposal';
  import Notice from '../../kit/controls/Notice.svelte';
  import { unpricedCaution } from './cautions';

  let { proposals }: { proposals: readonly Proposal[] } = $props();

  const caution = $derived(unpricedCaution(proposals));
</script>

{#if caution}
  <Notice tone="warning" title={caution.title}>
    {caution.text} Type a price in Edit holdings, or choose a target on data that has one.
  </Notice>
{/if}
