<script lang="ts">
  import Loaded from '../../app/Loaded.svelte';
  import { clientStory } from '../portfolios/story/clientStory.svelte';
  import type { Room } from './stage';
  import TradesSlide from './client/TradesSlide.svelte';

  let { portfolioId, room }: { portfolioId: string; room: Room } = $props();

  const loaded = clientStory(() => portfolioId);
</script>

<Loaded from={loaded}>
  {#snippet children(told)}<TradesSlide {told} {room} />{/snippet}
</Loaded>
