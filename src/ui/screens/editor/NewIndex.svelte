<script lang="ts">
  import Lazy from '../../app/Lazy.svelte';
  import { recordOf } from '../../app/library.svelte';
  import DemoBadge from '../../kit/controls/DemoBadge.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import Tabs from '../../kit/controls/Tabs.svelte';
  import { href, hrefWith, route, setQuery } from '../../kit/routing/router.svelte';
  import PresetGallery from '../gallery/PresetGallery.svelte';
  import DataSetSelect from './DataSetSelect.svelte';
  import { likelyDataSet } from './start/likelyDataSet';
  import FromBasket from './start/FromBasket.svelte';
  import FromFile from './start/FromFile.svelte';
  import FromTheme from './start/FromTheme.svelte';
  import NoData from './start/NoData.svelte';

  const STARTS = [
    { key: 'preset', label: 'From a preset', Screen: PresetGallery },
    { key: 'theme', label: 'From a theme', Screen: FromTheme },
    { key: 'tickers', label: 'From tickers or a fund', Screen: FromBasket },
    { key: 'file', label: 'From a file', Screen: FromFile },
  ];

  const start = $derived(STARTS.find(({ key }) => key === route.query.get('from')) ?? STARTS[0]);
  const isModel = $derived(route.query.get('from') === 'model');
  const dataSetId = $derived(likelyDataSet());
</script>

<PageHeader title={isModel ? 'New model' : 'New index'} back={{ href: href(['indices']), label: 'Indices' }}>
  {#snippet meta()}{#if dataSetId && recordOf('dataSets', dataSetId)?.demo}<DemoBadge />{/if}<span>
      {isModel
        ? 'A mix of funds, stocks, cash, indices or other models, at weights of your own.'
        : 'Choose where to start. Every rule can be changed afterwards.'}
    </span>{/snippet}
  {#snippet actions()}
    {#if dataSetId}<DataSetSelect
        value={dataSetId}
        onchange={(data) => setQuery({ data }, { replace: true })}
      />{/if}
  {/snippet}
</PageHeader>

{#if dataSetId && isModel}
  {#key dataSetId}<Lazy load={() => import('../models/NewModel.svelte')} props={{ dataSetId }} />{/key}
{:else if dataSetId}
  <Tabs
    label="Where to start"
    tabs={STARTS.map(({ key, label }) => ({
      href: hrefWith({ from: key }),
      label,
      current: key === start.key,
    }))}
  />
  <start.Screen {dataSetId} />
{:else}
  <NoData />
{/if}
