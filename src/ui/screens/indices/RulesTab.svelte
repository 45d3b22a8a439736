<script lang="ts">
  import { describeRuleBook } from '../../../engine/rules/describeRuleBook';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import Explained from '../../kit/controls/Explained.svelte';
  import { href } from '../../kit/routing/router.svelte';
  import type { TabProps } from './tab';

  let { indexId, book }: Pick<TabProps, 'indexId' | 'book'> = $props();
</script>

<Card title="The rules" subtitle="Written out from the rule book that the calculation follows">
  {#snippet actions()}<Button href={href(['indices', indexId, 'edit'])}>Edit the rules</Button>{/snippet}
  {#if book.description}<p class="lead">{book.description}</p>{/if}
  {#each describeRuleBook(book) as { title, sentences } (title)}
    <section>
      <h3>{title}</h3>
      <ul>
        {#each sentences as text, at (at)}<li><Explained {text} /></li>{/each}
      </ul>
    </section>
  {/each}
  <p class="small muted">
    Presets named after an index provider are independent reconstructions of its published rules, not its
    official index.
  </p>
</Card>

<style>
  .lead {
    max-width: 60rem;
    font-size: var(--text-lg);
  }
  section {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
    padding-top: var(--space-4);
    border-top: 1px solid var(--border);
    break-inside: avoid;
  }
  h3 {
    width: 10rem;
  }
  ul {
    display: grid;
    flex: 1 1 20rem;
    gap: 0.375rem;
    max-width: 52rem;
  }
  li::marker {
    color: var(--border-control);
  }
</style>
