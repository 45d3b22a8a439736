<script lang="ts">
  import { describeRuleBook } from '../../../engine/rules/describeRuleBook';
  import { resource } from '../../app/resource.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import { href, setQuery } from '../../kit/routing/router.svelte';
  import DataSetSelect from './DataSetSelect.svelte';
  import { decodeRuleBook } from './ruleBookLink';
  import { createIndex } from '../gallery/addIndex';
  import { likelyDataSet } from './start/likelyDataSet';
  import NoData from './start/NoData.svelte';

  let { encoded }: { encoded: string } = $props();

  const shared = resource(() => decodeRuleBook(encoded), { watch: [] });
  const book = $derived(shared.value);
  const dataSetId = $derived(likelyDataSet());
</script>

<PageHeader title={book?.name ?? 'A shared rule book'} back={{ href: href(['indices']), label: 'Indices' }}>
  {#snippet meta()}
    {#if book}<span>A rule book from a link. Nothing is stored until you add it.</span>{/if}
  {/snippet}
  {#snippet actions()}
    {#if book && dataSetId}
      <div class="row bottom">
        <DataSetSelect value={dataSetId} onchange={(data) => setQuery({ data }, { replace: true })} />
        <Button variant="primary" onclick={() => createIndex(dataSetId, book)}>Add to my indices</Button>
      </div>
    {/if}
  {/snippet}
</PageHeader>

{#if shared.error}
  <Notice tone="error" title="This link cannot be opened">{shared.error.message}</Notice>
{:else if book}
  {#if !dataSetId}<NoData />{/if}
  <div class="columns">
    {#each describeRuleBook(book) as { title, sentences } (title)}
      <Card {title}>
        <div class="stack tight">
          {#each sentences as sentence, position (position)}<p>{sentence}</p>{/each}
        </div>
      </Card>
    {/each}
  </div>
{/if}
