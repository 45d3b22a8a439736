<script lang="ts">
  import { SIDES, type Story } from '../../../../engine/meeting/story';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import { route } from '../../../kit/routing/router.svelte';
  import FactorCard from '../../factors/FactorCard.svelte';
  import { SIDE_COLORS } from '../story/words';

  let { portfolioId, dataSetId, story }: { portfolioId: string; dataSetId: string; story: Story } = $props();

  const set = $derived(route.query.get('factors') ?? undefined);
  // The story follows every record that matters.
  const report = resource(() => engine.accountFactors(portfolioId, story.accounts, set), { watch: [] });
</script>

<FactorCard
  {dataSetId}
  {report}
  basis="Hypothetical total return of today’s weights in USD, before the advisory fee"
  colors={SIDES.map((side) => SIDE_COLORS[side])}
/>
