<script lang="ts">
  import PresetPicker from '../../data/PresetPicker.svelte';
  import { createIndex } from './createIndex';

  let { dataSetId }: { dataSetId: string } = $props();
</script>

<PresetPicker {dataSetId} onpick={(book) => createIndex(dataSetId, book)} />
