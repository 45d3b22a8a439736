<script lang="ts">
  import PresetGallery from '../sections/gallery/PresetGallery.svelte';
  import { createIndex } from './createIndex';

  let { dataSetId }: { dataSetId: string } = $props();
</script>

<PresetGallery {dataSetId} onpick={(book) => createIndex(dataSetId, book)} />
