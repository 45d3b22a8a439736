<script lang="ts">
  import type { DataSet } from '../../../store/records';
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import DemoBadge from '../../kit/controls/DemoBadge.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import Tabs from '../../kit/controls/Tabs.svelte';
  import { plural } from '../../kit/format/number';
  import Lazy from '../../app/Lazy.svelte';
  import NotFound from '../../app/NotFound.svelte';
  import { href } from '../../kit/routing/router.svelte';
  import DataSetMenu from './DataSetMenu.svelte';
  import ImportButtons from './import/ImportButtons.svelte';
  import Overview from './Overview.svelte';
  import { periodText } from './periodText';

  let { dataSet, tab }: { dataSet: DataSet; tab: string } = $props();

  const TABS = new Map([
    ['health', { label: 'Health', load: () => import('./health/HealthTab.svelte') }],
    ['securities', { label: 'Securities', load: () => import('./grids/SecuritiesTab.svelte') }],
    ['facts', { label: 'Facts', load: () => import('./grids/FactsTab.svelte') }],
    ['actions', { label: 'Corporate actions', load: () => import('./grids/ActionsTab.svelte') }],
    ['texts', { label: 'Company texts', load: () => import('./grids/TextsTab.svelte') }],
    ['segments', { label: 'Revenue by segment', load: () => import('./segments/SegmentsTab.svelte') }],
    ['lists', { label: 'Funds and members', load: () => import('./lists/ListsTab.svelte') }],
  ]);

  const { id, name, demo, coverage } = $derived(dataSet);
  const findings = resource(() => engine.healthFindings(id), { watch: ['dataSets'] });
  const open = $derived(findings.value?.filter(({ ignored }) => !ignored).length);
  const shown = $derived(TABS.get(tab));
</script>

{#if !shown && tab !== 'overview'}
  <NotFound />
{:else}
  <PageHeader title={name} back={{ href: href(['data']), label: 'Data' }}>
    {#snippet meta()}
      {#if demo}<DemoBadge />{/if}
      <span>
        {coverage
          ? `${plural(coverage.securities, 'security', 'securities')}, ${periodText(coverage)}`
          : 'No prices yet'}
      </span>
    {/snippet}
    {#snippet actions()}
      {#if !demo}<ImportButtons label="Add files" />{/if}
      <DataSetMenu {dataSet} />
    {/snippet}
  </PageHeader>
  <Tabs
    label="Data set"
    tabs={[
      { label: 'Overview', href: href(['data', id]), current: !shown },
      ...[...TABS].map(([key, { label }]) => ({
        label,
        href: href(['data', id, key]),
        current: key === tab,
        count: (key === 'health' && open) || undefined,
      })),
    ]}
  />
  {#if shown}
    {#key tab}<Lazy load={shown.load} props={{ dataSet }} />{/key}
  {:else}
    <Overview {dataSet} findings={open} />
  {/if}
{/if}
