<script lang="ts">
  import { onDestroy } from 'svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import PageHeader from '../../../kit/controls/PageHeader.svelte';
  import Progress from '../../../kit/controls/Progress.svelte';
  import { toast } from '../../../kit/controls/toast.svelte';
  import { plural } from '../../../kit/format/number';
  import { href, navigate } from '../../../kit/routing/router.svelte';
  import DocumentsCard from './DocumentsCard.svelte';
  import DropZone from './DropZone.svelte';
  import FirstFew from '../../../kit/controls/FirstFew.svelte';
  import ImportButtons from './ImportButtons.svelte';
  import ImportDestination from './ImportDestination.svelte';
  import { importer } from './importer.svelte';
  import TableGroupCard from './TableGroupCard.svelte';
  import WhereToGetData from './WhereToGetData.svelte';

  const MOST_GROUPS = 30;

  const { sources, preview, progress, failure } = $derived(importer);
  const leftOut = $derived(
    sources.filter(({ name }) => importer.choices[name]?.kind === 'skip' && !preview?.files.includes(name)),
  );
  const groups = $derived.by(() => {
    const all = preview?.groups ?? [];
    return all.filter((group, at) => at < MOST_GROUPS || group.questions.length > 0);
  });

  const documentKinds = $derived([...new Set(preview?.documents.map(({ kind }) => kind))]);

  onDestroy(() => importer.clear());

  function cancel(): void {
    navigate(importer.origin.href, { replace: true });
    toast('The import was cancelled. Nothing was saved.');
  }

  /** An error's message starts with the name of its file. */
  function fileOf(error: string): string | undefined {
    const names = [...(preview?.files ?? []), ...sources.map(({ name }) => name)];
    return names.filter((name) => error.startsWith(name)).sort((a, b) => b.length - a.length)[0];
  }

  const faulty = $derived([...new Set(preview?.errors.flatMap((error) => fileOf(error) ?? []))]);
</script>

<PageHeader title="Import" back={{ href: href(['data']), label: 'Data' }}>
  {#snippet meta()}
    {#if sources.length > 0}{sources.length > 1 ? plural(sources.length, 'file') : sources[0].name} · nothing is
      saved yet{/if}
  {/snippet}
  {#snippet actions()}{#if sources.length > 0}<ImportButtons label="Add files" />{/if}{/snippet}
</PageHeader>

{#if sources.length === 0}
  <DropZone />
  <WhereToGetData />
{:else if failure}
  <Notice tone="error" title="The files could not be read">
    {failure}
    {#snippet actions()}
      <Button small onclick={() => importer.read()}>Try again</Button>
      <Button small onclick={cancel}>Cancel</Button>
    {/snippet}
  </Notice>
{:else if !preview}
  <Card>
    <Progress label="Reading {progress?.file ?? 'the files'}" value={progress?.done} oncancel={cancel} />
  </Card>
{:else}
  <ImportDestination {preview} oncancel={cancel} />
  {#if preview.errors.length > 0}
    <Notice
      tone="error"
      title="{faulty.length > 1 ? plural(faulty.length, 'file') : 'This'} cannot be imported as it stands"
    >
      <FirstFew items={preview.errors} />
      {#snippet actions()}
        {#if faulty.length > 0 && Math.max(sources.length, preview.files.length) > faulty.length}
          <Button small onclick={() => importer.choose(faulty.map((file) => [file, { kind: 'skip' }]))}>
            Leave {faulty.length > 1 ? 'these files' : 'this file'} out
          </Button>
        {/if}
      {/snippet}
    </Notice>
  {/if}
  {#if leftOut.length > 0}
    <Notice title="Left out"><FirstFew items={leftOut.map(({ name }) => name)} /></Notice>
  {/if}
  {#if preview.warnings.length > 0}
    <Notice tone="warning" title={plural(preview.warnings.length, 'note')}>
      <FirstFew items={preview.warnings} />
    </Notice>
  {/if}
  {#each groups as group (group.tables[0].id)}<TableGroupCard
      {group}
      minor={groups.length > 2 && group.kind !== 'prices'}
    />{/each}
  {#each documentKinds as kind (kind)}
    <DocumentsCard {kind} documents={preview.documents.filter((each) => each.kind === kind)} />
  {/each}
  {#if groups.length < preview.groups.length}
    <p class="muted">{plural(preview.groups.length - groups.length, 'more layout')} raised no question.</p>
  {/if}
{/if}
