<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import { VARIANTS } from '../../../engine/rules/ruleBook';
  import { periodText } from '../analytics/line';
  import Loaded from '../../app/Loaded.svelte';
  import { periodIn, variantAsked } from '../analytics/request';
  import { engine } from '../../app/engine';
  import { library, recordOf } from '../../app/library.svelte';
  import { resource } from '../../app/resource.svelte';
  import DemoBadge from '../../kit/controls/DemoBadge.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import EmptyState from '../../kit/controls/EmptyState.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import VariantSwitch from '../common/VariantSwitch.svelte';
  import Warnings from '../common/Warnings.svelte';
  import { href, route } from '../../kit/routing/router.svelte';
  import Picker from './Picker.svelte';
  import Results from './Results.svelte';
  import { keyOf, KIND_NAMES, MOST_COMPARED, selectionIn } from './selection';

  const picks = $derived(selectionIn(route.query));
  const variant = $derived(variantAsked() ?? 'gtr');

  const result = resource(async () => {
    const [basis, range] = [variant, route.query.get('range')];
    const comparison = await engine.comparison(picks.slice(0, MOST_COMPARED), basis);
    const { common, entries } = comparison;
    const figures =
      common &&
      (await engine.comparedFigures(
        common.series,
        periodIn(range, common.period),
        entries[0].dataSetId,
        entries.map(({ advisoryFee }) => advisoryFee),
      ));
    return { comparison, figures, variant: basis };
  });

  const entries = $derived(result.value?.comparison.entries ?? []);
  const common = $derived(result.value?.comparison.common);
  const inUse = $derived([...new Set(entries.flatMap(({ dataSetId }) => dataSetId ?? []))]);
  const demo = $derived(inUse.filter((id) => recordOf('dataSets', id)?.demo).length);
</script>

<PageHeader title="Compare" back={{ href: href(['indices']), label: 'Indices' }}>
  {#snippet meta()}
    {#if demo > 0}<DemoBadge />{/if}
    {common ? `Over the period in common, ${periodText(common.period)}` : 'Up to eight, side by side'}
  {/snippet}
  {#snippet actions()}
    <VariantSwitch summary={{ variant, variants: VARIANTS }} />
  {/snippet}
</PageHeader>

<Picker
  {picks}
  drawn={entries.map(({ pick }) => keyOf(pick))}
  dataSetIds={inUse.length > 0 ? inUse : library.dataSets.slice(0, 1).map(({ id }) => id)}
/>

{#if picks.length > MOST_COMPARED}<Notice tone="warning">Only the first eight are compared.</Notice>{/if}

{#if picks.length === 0}
  <Card>
    <EmptyState title="Nothing to compare yet" icon={GitCompareArrows}>
      Add two or more above, or tick them in the list of indices.
    </EmptyState>
  </Card>
{:else}
  <Loaded from={result}>
    {#snippet children(shown)}
      {#each shown.comparison.failures as { pick, message } (keyOf(pick))}
        <Notice tone="error" title="{KIND_NAMES[pick.kind]} left out">{message}</Notice>
      {/each}
      <Warnings warnings={shown.comparison.notes} />
      <Results {...shown} />
    {/snippet}
  </Loaded>
{/if}
