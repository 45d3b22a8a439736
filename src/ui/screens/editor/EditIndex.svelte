<script lang="ts">
  import { recordOf } from '../../app/library.svelte';
  import Lazy from '../../app/Lazy.svelte';
  import PageHeader from '../../kit/controls/PageHeader.svelte';
  import { href } from '../../kit/routing/router.svelte';
  import NotFound from '../../app/NotFound.svelte';
  import Editor from './Editor.svelte';

  let { indexId }: { indexId: string } = $props();

  const index = $derived(recordOf('indices', indexId));
</script>

{#if index?.model}
  <PageHeader
    title="Edit {index.book.name}"
    back={{ href: href(['indices', indexId]), label: index.book.name }}
  />
  <Lazy load={() => import('../models/ModelForm.svelte')} props={{ dataSetId: index.dataSetId, index }} />
{:else if index}
  {#key indexId}<Editor {index} />{/key}
{:else}
  <NotFound />
{/if}
