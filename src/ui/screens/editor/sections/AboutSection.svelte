<script lang="ts">
  import Card from '../../../kit/controls/Card.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { getEditing } from '../editing';
  import DataSetSelect from '../DataSetSelect.svelte';

  let { dataSetId, onmove }: { dataSetId: string; onmove: (dataSetId: string) => void } = $props();

  const { draft } = getEditing();
</script>

<Card title="About">
  <div class="pair">
    <TextField
      label="Name"
      value={draft.book.name}
      onchange={(name) => (draft.book.name = name.trim())}
      error={draft.errorAt('name')}
    />
    <DataSetSelect value={dataSetId} onchange={onmove} />
  </div>
  <TextField
    label="Description"
    multiline
    rows={2}
    value={draft.book.description ?? ''}
    onchange={(text) => (draft.book.description = text.trim() || undefined)}
  />
</Card>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 14rem), 1fr));
    gap: var(--space-4);
  }
</style>
