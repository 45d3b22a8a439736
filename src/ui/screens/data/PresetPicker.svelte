<script lang="ts">
  import type { RuleBook } from '../../../engine/rules/ruleBook';
  import { newId } from '../../../store/newId';
  import { engine } from '../../app/engine';
  import { add } from '../../app/edits';
  import { resource } from '../../app/resource.svelte';
  import Badge from '../../kit/controls/Badge.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import Loaded from '../../app/Loaded.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { href, navigate } from '../../kit/routing/router.svelte';
  import { indicesOn } from './dataSetActions';

  /** Without `onpick`, picking a rule book makes its index and opens it. */
  let { dataSetId, onpick }: { dataSetId: string; onpick?: (book: RuleBook) => unknown } = $props();

  const choices = resource(() => engine.presetChoices(dataSetId), { watch: ['dataSets'] });

  async function build(book: RuleBook): Promise<void> {
    if (onpick) return void (await onpick(book));
    const same = indicesOn(dataSetId).find((index) => JSON.stringify(index.book) === JSON.stringify(book));
    const id = same?.id ?? newId();
    if (!same) await add('indices', { id, dataSetId, book });
    navigate(href(['indices', id]));
  }
</script>

<Card
  title="Build an index"
  subtitle="Pick a rule book to see it charted on this data. The providers' rule books are independent reconstructions, not their official indices."
>
  {#snippet actions()}
    {#if !onpick}<Button small href={href(['indices', 'new'], { data: dataSetId })}>
        Design your own
      </Button>{/if}
  {/snippet}
  <Loaded from={choices} label="Checking the data">
    {#snippet children(presets)}
      <div class="presets">
        {#each presets.toSorted((a, b) => Number(a.book.screens.length > 0) - Number(b.book.screens.length > 0)) as { id, book, lacking } (id)}
          <button type="button" onclick={() => build(book).catch(toastError)}>
            <strong>{book.name}</strong>
            <span class="small muted">{book.description}</span>
            <Badge tone={lacking > 0 ? 'warning' : 'positive'}>
              {lacking > 0 ? 'Needs more data' : 'Ready'}
            </Badge>
          </button>
        {/each}
      </div>
    {/snippet}
  </Loaded>
</Card>

<style>
  .presets {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, max(16rem, 22%)), 1fr));
    gap: var(--space-3);
  }
  button {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: var(--space-1);
    padding: var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    background: var(--surface);
    color: inherit;
    text-align: left;
  }
  button:hover {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  span {
    flex: 1;
    margin-bottom: var(--space-1);
  }
</style>
