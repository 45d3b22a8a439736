<script lang="ts">
  import Loaded from '../../app/Loaded.svelte';
  import { href } from '../../kit/routing/router.svelte';
  import { clientStory } from '../portfolios/story/clientStory.svelte';
  import Preview from './Preview.svelte';
  import ProposalPages from './ProposalPages.svelte';
  import ProposalPanel from './ProposalPanel.svelte';

  let { portfolioId }: { portfolioId: string } = $props();

  const loaded = clientStory(() => portfolioId);

  let laidOut = $state(false);
</script>

<Preview
  title="{loaded.value?.meeting.preparedFor || loaded.value?.story.title || 'Client'} proposal"
  back={href(['portfolios', portfolioId])}
  ready={loaded.value !== undefined}
  settled={laidOut && !loaded.loading}
>
  {#snippet panel()}
    {#if loaded.value}<ProposalPanel told={loaded.value} />{/if}
  {/snippet}
  <Loaded from={loaded}>
    {#snippet children(told)}<ProposalPages {told} bind:laidOut />{/snippet}
  </Loaded>
</Preview>
