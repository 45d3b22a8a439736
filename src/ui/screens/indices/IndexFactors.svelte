<script lang="ts">
  import type { Period } from '../../../engine/analytics/series';
  import { engine } from '../../app/engine';
  import { recordOf } from '../../app/library.svelte';
  import { resource } from '../../app/resource.svelte';
  import { route } from '../../kit/routing/router.svelte';
  import { periodIn } from '../analytics/request';
  import { VARIANT_LABELS } from '../common/labels';
  import FactorCard from '../factors/FactorCard.svelte';

  let { indexId, whole }: { indexId: string; whole: Period } = $props();

  const index = $derived(recordOf('indices', indexId));
  const { from, to } = $derived(periodIn(route.query.get('range'), whole));
  const set = $derived(route.query.get('factors') ?? undefined);
  const report = resource(() => engine.indexFactors(indexId, { from, to }, set), {
    watch: ['dataSets', 'indices'],
  });
</script>

{#if index}
  {@const currency =
    index.book.currency === 'USD' ? 'in USD' : `converted from ${index.book.currency} to USD`}
  <FactorCard
    dataSetId={index.dataSetId}
    {report}
    basis="{VARIANT_LABELS.gtr} {currency}, before any fee"
    aside="An alpha under Return and risk allows only for the benchmark, at the risk-free rate set there; this one allows for the tilts too."
  />
{/if}
