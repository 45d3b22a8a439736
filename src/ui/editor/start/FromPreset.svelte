<script lang="ts">
  import { PRESET_IDS, preset } from '../../../engine/rulebook/presets';
  import Card from '../../controls/Card.svelte';
  import { createIndex } from './createIndex';

  let { dataSetId }: { dataSetId: string } = $props();

  const books = PRESET_IDS.map(preset);
  const GROUPS = [
    {
      title: 'Plain presets',
      subtitle: 'No screens, so they work on little data.',
      books: books.filter(({ screens }) => screens.length === 0),
    },
    {
      title: 'Providers’ rule books',
      subtitle: 'Independent reconstructions, not the providers’ official indices.',
      books: books.filter(({ screens }) => screens.length > 0),
    },
  ];
</script>

{#each GROUPS as { title, subtitle, books } (title)}
  <Card {title} {subtitle}>
    <div class="tiles">
      {#each books as book (book.name)}
        <button onclick={() => createIndex(dataSetId, book)}>
          <strong>{book.name}</strong>
          <span class="muted">{book.description}</span>
        </button>
      {/each}
    </div>
  </Card>
{/each}

<style>
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, max(15rem, 30%)), 1fr));
    gap: var(--space-3);
  }
  button {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    padding: var(--space-3) var(--space-4);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    font-size: var(--text-sm);
    text-align: left;
  }
  button:hover {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  strong {
    font-size: var(--text-md);
    font-weight: 600;
  }
</style>
