<script lang="ts">
  import type { Story } from '../../../../engine/meeting/story';
  import Notice from '../../../kit/controls/Notice.svelte';
  import StalePrices from '../StalePrices.svelte';
  import UnpricedNotice from '../UnpricedNotice.svelte';
  import { sentence } from './words';

  let { story }: { story: Story } = $props();

  const refused = $derived(story.accounts.filter(({ refusal }) => refusal));
</script>

{#each refused as { name, refusal = '' }, at (at)}
  <Notice tone="warning" title="No trades can be proposed{story.accounts.length > 1 ? ` for ${name}` : ''}">
    {sentence(refusal)} “Proposed” shows it as it is now.
  </Notice>
{/each}
{#if story.accounts.some(({ updates }) => updates.length > 0)}
  <Notice tone="warning" title="The holdings are out of date">
    A split, a spin-off or a takeover has changed them since the statement, so the figures are not yet right.
  </Notice>
{/if}
{#if story.accounts.some(({ unreconciled }) => unreconciled)}
  <Notice tone="warning" title="The holdings have yet to be checked">
    The broker’s statement did not add up as it was read, so a holding may be missing or misvalued.
  </Notice>
{/if}
<UnpricedNotice proposals={story.accounts} plain />
<StalePrices proposals={story.accounts} invented={story.invented} plain />
