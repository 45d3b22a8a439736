<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Upload from '@lucide/svelte/icons/upload';
  import Button from '../../../kit/controls/Button.svelte';
  import Dialog from '../../../kit/controls/Dialog.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { importer } from './importer.svelte';

  interface Props {
    /** Of the button that picks files. */
    label?: string;
    primary?: boolean;
    /** That button alone, and small. */
    compact?: boolean;
  }

  let { label = 'Choose files', primary, compact }: Props = $props();

  let files: HTMLInputElement;
  let folder = $state<HTMLInputElement>();
  let pasting = $state(false);
  let pasted = $state('');

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const picked = [...(input.files ?? [])];
    input.value = '';
    importer.add(picked.map((file) => ({ name: file.webkitRelativePath || file.name, content: file })));
  }

  function readPasted(): void {
    importer.addPasted(pasted);
    pasting = false;
    pasted = '';
  }
</script>

<Button
  variant={primary ? 'primary' : 'secondary'}
  small={compact}
  icon={Upload}
  onclick={() => files.click()}
>
  {label}
</Button>
<input type="file" multiple hidden aria-label="Files to import" bind:this={files} {onchange} />
{#if !compact}
  <Button icon={FolderOpen} onclick={() => folder?.click()}>Choose a folder</Button>
  <input type="file" webkitdirectory hidden aria-label="Folder to import" bind:this={folder} {onchange} />
  <Button icon={ClipboardPaste} onclick={() => (pasting = true)}>Paste cells</Button>
  <Dialog title="Paste cells or tickers" bind:open={pasting}>
    <TextField
      label="Cells"
      hint="Copy cells from a spreadsheet with their headers, or list tickers to make an index of them."
      multiline
      rows={10}
      bind:value={pasted}
    />
    {#snippet footer()}
      <Button onclick={() => (pasting = false)}>Cancel</Button>
      <Button variant="primary" disabled={pasted.trim() === ''} onclick={readPasted}>Preview</Button>
    {/snippet}
  </Dialog>
{/if}
