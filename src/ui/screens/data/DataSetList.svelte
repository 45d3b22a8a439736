<script lang="ts">
  import type { DataSet } from '../../../store/records';
  import { library } from '../../app/library.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import type { Column } from '../../kit/controls/column';
  import DataTable from '../../kit/controls/DataTable.svelte';
  import DemoBadge from '../../kit/controls/DemoBadge.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import { href } from '../../kit/routing/router.svelte';
  import { indicesOn } from './dataSetActions';
  import DataSetMenu from './DataSetMenu.svelte';
  import DropZone from './import/DropZone.svelte';
  import WhereToGetData from './import/WhereToGetData.svelte';

  const columns: Column<DataSet>[] = [
    { key: 'name', label: 'Name', value: ({ name }) => name, cell: nameCell },
    {
      key: 'securities',
      label: 'Securities',
      numeric: true,
      value: ({ coverage }) => coverage?.securities ?? 0,
    },
    {
      key: 'from',
      label: 'First close',
      day: true,
      numeric: true,
      optional: true,
      value: ({ coverage }) => coverage?.firstDay,
    },
    { key: 'to', label: 'Last close', day: true, numeric: true, value: ({ coverage }) => coverage?.lastDay },
    {
      key: 'indices',
      label: 'Indices',
      numeric: true,
      optional: true,
      value: ({ id }) => indicesOn(id).length,
    },
    { key: 'actions', label: 'Actions', hideLabel: true, numeric: true, width: '3rem', cell: menuCell },
  ];
</script>

{#snippet nameCell({ id, name, demo }: DataSet)}
  <div class="row tight">
    <a href={href(['data', id])}>{name}</a>{#if demo}<DemoBadge />{/if}
  </div>
{/snippet}

{#snippet menuCell(dataSet: DataSet)}<DataSetMenu {dataSet} small />{/snippet}

<PageHeader title="Data" />
<DropZone />
<Card flush>
  <DataTable
    name="Data sets"
    title="Data sets"
    subtitle="Each index is calculated on one data set"
    rows={library.dataSets}
    rowKey={({ id }) => id}
    {columns}
    empty="No data sets yet. Drop some prices above."
  />
</Card>
<WhereToGetData />
