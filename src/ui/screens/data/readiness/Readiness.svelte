<script lang="ts">
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import LackList from './LackList.svelte';

  let { indexId }: { indexId: string } = $props();

  // A fault in the data itself is the index's own error, which is shown above this.
  const lacks = resource(() => engine.indexLacks(indexId), { watch: ['dataSets', 'indices'] });
</script>

{#if lacks.value?.length}
  <Card
    title="What these rules need"
    subtitle="Drop a file that has it on this page, type it in, or do without it. Whatever you assume is stated beside the results, and can be undone."
  >
    <LackList {indexId} lacks={lacks.value} />
  </Card>
{/if}
