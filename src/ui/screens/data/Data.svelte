<script lang="ts">
  import { recordOf } from '../../app/library.svelte';
  import NotFound from '../../app/NotFound.svelte';
  import DataSetList from './DataSetList.svelte';
  import DataSetPage from './DataSetPage.svelte';
  import { importer } from './import/importer.svelte';
  import ImportScreen from './import/ImportScreen.svelte';

  let { path }: { path: string[] } = $props();

  const id = $derived(path[0]);
  const dataSet = $derived(recordOf('dataSets', id));

  function onpaste(event: ClipboardEvent): void {
    const { clipboardData, target } = event;
    if (!clipboardData || (target instanceof Element && target.closest('input, textarea, select, dialog')))
      return;
    const text = clipboardData.getData('text/plain');
    // A spreadsheet puts a picture of the cells on the clipboard too, so text comes first.
    if (text.trim() !== '') importer.addPasted(text);
    else if (clipboardData.files.length > 0)
      importer.add([...clipboardData.files].map((file) => ({ name: file.name, content: file })));
  }
</script>

<svelte:window {onpaste} />

{#if id === undefined}
  <DataSetList />
{:else if id === 'import'}
  <ImportScreen />
{:else if dataSet}
  {#key id}<DataSetPage {dataSet} tab={path[1] ?? 'overview'} />{/key}
{:else}
  <NotFound what="data set" />
{/if}
