<script lang="ts">
  import type { Told } from '../../portfolios/story/clientStory.svelte';
  import FeeField from '../../portfolios/story/FeeField.svelte';
  import { pastMethod } from '../../portfolios/story/footnotes';
  import PastChart from '../../portfolios/story/PastChart.svelte';
  import PastForm from '../../portfolios/story/PastForm.svelte';
  import ReturnsTable from '../../portfolios/story/ReturnsTable.svelte';
  import type { Room } from '../stage';
  import Slide from './Slide.svelte';

  let { told, room }: { told: Told; room: Room } = $props();

  const { story, portfolio } = $derived(told);
  const { past } = $derived(story);
</script>

{#if past}
  <Slide {room} row={room.upright ? undefined : '1.6rem'} notes={[pastMethod(past), ...past.notes]}>
    <PastChart
      {story}
      {past}
      height={Math.max(170, room.height - (room.upright ? 330 : 240) - (past.record ? 45 : 0))}
    />
    <ReturnsTable {story} {past} />
    {#snippet controls()}<FeeField {portfolio} /><PastForm {told} />{/snippet}
  </Slide>
{/if}
