<script lang="ts">
  import type { RuleBook } from '../../../../../engine/rules/ruleBook';
  import { engine } from '../../../../app/engine';
  import Loaded from '../../../../app/Loaded.svelte';
  import { resource } from '../../../../app/resource.svelte';
  import Card from '../../../../kit/controls/Card.svelte';
  import PresetCard from './PresetCard.svelte';

  let { dataSetId, onpick }: { dataSetId: string; onpick: (book: RuleBook) => unknown } = $props();

  const shelves = resource(() => engine.presetShelves(dataSetId), { watch: ['dataSets'] });

  let creating = $state.raw<RuleBook>();

  /** The worker may be busy with the lines, and a second click must not make a second index. */
  async function pick(book: RuleBook): Promise<void> {
    if (creating) return;
    creating = book;
    try {
      await onpick(book);
    } finally {
      creating = undefined;
    }
  }
</script>

<Card
  title="Build an index"
  subtitle="Each line is the preset’s level on this data, on a scale of its own. All are independent reconstructions: none is an official index."
>
  <Loaded from={shelves} label="Checking the data">
    {#snippet children(all)}
      {#each all as { title, books } (title)}
        <section class="stack tight">
          <h3>{title}</h3>
          <div class="shelf">
            {#each books as book, at (at)}<PresetCard
                {dataSetId}
                {book}
                isCreating={creating?.name === book.name}
                onclick={() => pick(book)}
              />{/each}
          </div>
        </section>
      {/each}
    {/snippet}
  </Loaded>
</Card>

<style>
  section + section {
    margin-top: var(--space-4);
  }
  .shelf {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, max(16rem, 22%)), 1fr));
    gap: var(--space-3);
  }
</style>
