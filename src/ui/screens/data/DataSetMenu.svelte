<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { DataSet } from '../../../store/records';
  import { save } from '../../app/library.svelte';
  import Menu from '../../kit/controls/Menu.svelte';
  import TextField from '../../kit/controls/TextField.svelte';
  import { dataSetActions } from './dataSetActions';
  import FormDialog from './FormDialog.svelte';
  import { undoable } from './undoable';

  let { dataSet, small }: { dataSet: DataSet; small?: boolean } = $props();

  let name = $state<string>();
</script>

<Menu
  label="Actions for {dataSet.name}"
  icon={Ellipsis}
  hideLabel
  {small}
  items={dataSetActions(dataSet, () => (name = dataSet.name))}
/>
{#if name !== undefined}
  <FormDialog
    title="Rename the data set"
    action="Rename"
    ready={name.trim() !== ''}
    onsubmit={() => undoable('Renamed.', save('dataSets', { ...dataSet, name: name?.trim() ?? '' }))}
    onclose={() => (name = undefined)}
  >
    <TextField label="Name" bind:value={name} />
  </FormDialog>
{/if}
