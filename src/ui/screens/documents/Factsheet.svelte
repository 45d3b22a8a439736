<script lang="ts">
  import { indexStory } from '../analytics/indexStory.svelte';
  import Loaded from '../../app/Loaded.svelte';
  import { href, route } from '../../kit/routing/router.svelte';
  import FactsheetPages from './FactsheetPages.svelte';
  import Preview from './Preview.svelte';

  let { indexId }: { indexId: string } = $props();

  let laidOut = $state(false);

  const story = indexStory(() => indexId);
  const isScenario = $derived(route.query.has('scenario') || route.query.has('changes'));
</script>

<Preview
  title="{story.value?.book.name ?? 'Index'} factsheet"
  back={href(['indices', indexId, 'performance'], {
    ...Object.fromEntries(route.query),
    whatif: isScenario ? '' : undefined,
  })}
  ready={story.value !== undefined}
  settled={laidOut}
>
  <Loaded from={story}>
    {#snippet children(told)}<FactsheetPages story={told} bind:laidOut />{/snippet}
  </Loaded>
</Preview>
