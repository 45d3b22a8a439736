<script lang="ts">
  import type { Proposal } from '../../../engine/portfolio/proposal';
  import { shortList } from '../../../engine/text/lists';
  import Notice from '../../kit/controls/Notice.svelte';
  import { unpricedIn, unpricedText } from './unpriced';

  /** `plain` is for a client, who cannot mend it. */
  let { proposals, plain }: { proposals: readonly Proposal[]; plain?: boolean } = $props();

  const symbols = $derived([...new Set(proposals.flatMap(unpricedIn))]);
</script>

{#if symbols.length > 0}
  <Notice tone="warning" title={unpricedText(symbols.length)}>
    The value, the weights and every other figure leave out {shortList(symbols)}.
    {#if !plain}Type a price in Edit holdings, or choose a target on data that has one.{/if}
  </Notice>
{/if}
