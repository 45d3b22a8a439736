<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { DataSet } from '../../../store/records';
  import { edit } from '../../app/edits';
  import Menu from '../../kit/controls/Menu.svelte';
  import TextField from '../../kit/controls/TextField.svelte';
  import { dataSetActions } from './dataSetActions';
  import FormDialog from './FormDialog.svelte';
  import { undoable } from './undoable';

  let { dataSet, small }: { dataSet: DataSet; small?: boolean } = $props();

  let renamed = $state.raw<DataSet>();
  let name = $state('');
</script>

<Menu
  label="Actions for {dataSet.name}"
  icon={Ellipsis}
  hideLabel
  {small}
  items={dataSetActions(dataSet, () => ([renamed, name] = [dataSet, dataSet.name]))}
/>
{#if renamed}
  {@const from = renamed}
  <FormDialog
    title="Rename the data set"
    action="Rename"
    ready={name.trim() !== ''}
    onsubmit={() => undoable('Renamed.', edit('dataSets', from, { ...from, name: name.trim() }))}
    onclose={() => (renamed = undefined)}
  >
    <TextField label="Name" bind:value={name} />
  </FormDialog>
{/if}
