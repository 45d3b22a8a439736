<script lang="ts">
  import Card from '../../../kit/controls/Card.svelte';
  import { symbolOptions, valueOptions } from '../choices';
  import { getEditing } from '../editing';
  import ChipList from '../fields/ChipList.svelte';
  import Line from '../fields/Line.svelte';

  const editing = getEditing();
  const { draft } = editing;

  const rows = $derived([
    {
      options: symbolOptions(editing.vocabulary),
      lists: [
        ['include', 'Always include'],
        ['exclude', 'Always exclude'],
      ] as const,
    },
    {
      options: valueOptions(editing.vocabulary, 'sector'),
      lists: [
        ['includeSectors', 'Always include the sectors'],
        ['excludeSectors', 'Always exclude the sectors'],
      ] as const,
    },
  ]);
</script>

<Card title="Committee decisions" subtitle="These override the screens and the ranking at every review.">
  {#each rows as { options, lists }, row (row)}
    <Line>
      {#each lists as [list, label] (list)}
        <ChipList
          {label}
          {options}
          error={draft.errorAt(`overrides.${list}`)}
          bind:values={
            () => draft.book.overrides?.[list],
            (values) => (draft.book.overrides = { ...draft.book.overrides, [list]: values })
          }
        />
      {/each}
    </Line>
  {/each}
</Card>
