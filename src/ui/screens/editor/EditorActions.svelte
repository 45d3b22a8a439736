<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { IndexRecord } from '../../../store/records';
  import { edit } from '../../app/edits';
  import { offerUndo } from '../../app/undo';
  import Button from '../../kit/controls/Button.svelte';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import Menu from '../../kit/controls/Menu.svelte';
  import TextField from '../../kit/controls/TextField.svelte';
  import { toast, toastError } from '../../kit/controls/toast.svelte';
  import { indexActions } from '../indices/indexActions';
  import { href } from '../../kit/routing/router.svelte';
  import { getEditing } from './editing';
  import { pickFile } from './pickFile';
  import { readRuleBookFile, saveRuleBookFile } from './ruleBookFile';
  import { encodeRuleBook } from './ruleBookLink';

  let { index }: { index: IndexRecord } = $props();

  const { draft } = getEditing();
  let link = $state<string>();

  async function load(): Promise<void> {
    const file = await pickFile('.json,application/json');
    if (!file) return;
    const book = await readRuleBookFile(file);
    const saving = edit('indices', index, { ...index, book });
    draft.book = structuredClone(book);
    offerUndo(`Replaced the rules with those of ${file.name}.`, await saving);
  }

  async function makeLink(): Promise<void> {
    link = location.href.split('#')[0] + href(['rulebook', await encodeRuleBook(index.book)]);
  }

  async function copy(text: string): Promise<void> {
    await navigator.clipboard.writeText(text);
    toast('Copied the link.');
  }

  /** In a text field the keys stay the field's own. */
  function onkeydown(event: KeyboardEvent): void {
    const isTyping =
      event.target instanceof Element && event.target.matches('textarea, input:not([type=checkbox])');
    if (isTyping || !(event.ctrlKey || event.metaKey) || !/^[zy]$/i.test(event.key)) return;
    event.preventDefault();
    if (event.shiftKey || event.key === 'y') draft.redo();
    else draft.undo();
  }

  const items = $derived([
    { label: 'Share as a link', onselect: makeLink },
    { label: 'Export as a file', onselect: () => saveRuleBookFile(index.book) },
    { label: 'Import from a file', onselect: load },
    ...indexActions(index)
      .filter((action) => !action.href)
      .map((action) => ({ ...action, icon: undefined })),
  ]);
</script>

<svelte:window {onkeydown} />

<Button icon={Undo} label="Undo" disabled={!draft.canUndo} onclick={() => draft.undo()} />
<Button icon={Redo} label="Redo" disabled={!draft.canRedo} onclick={() => draft.redo()} />
<Menu label="More actions" hideLabel icon={Ellipsis} {items} />
<Button variant="primary" href={href(['indices', index.id])}>View the index</Button>

{#if link}
  {@const text = link}
  <Dialog title="Share this rule book" onclose={() => (link = undefined)}>
    <TextField
      label="Link"
      multiline
      rows={5}
      value={text}
      hint="It carries the rules only: no market data and no client data."
    />
    {#snippet footer()}
      <Button variant="primary" onclick={() => copy(text).catch(toastError)}>Copy the link</Button>
    {/snippet}
  </Dialog>
{/if}
