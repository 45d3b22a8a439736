<script lang="ts">
  import { settings } from '../../app/library.svelte';
  import { DEFAULT_NOTICE, hypotheticalNotice } from '../../app/notice';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import TextField from '../../kit/controls/TextField.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';
  import { changeSettings } from './changeSettings';
  import FileButton from '../../kit/controls/FileButton.svelte';
  import { readLogo } from './readLogo';

  const firmName = $derived(settings().firmName ?? '');
  const firmLogo = $derived(settings().firmLogo);
  const notice = $derived(hypotheticalNotice());

  function chooseLogo(file: File): void {
    readLogo(file).then((logo) => changeSettings({ firmLogo: logo }), toastError);
  }
</script>

<Card title="Your firm" subtitle="Shown on factsheets and client proposals">
  <div class="stack">
    <TextField
      label="Firm name"
      value={firmName}
      onchange={(name) => changeSettings({ firmName: name.trim() || undefined })}
    />
    <div class="row tight">
      {#if firmLogo}<img class="paper" src={firmLogo} alt="Your firm’s logo" />{/if}
      <FileButton accept="image/*" onpick={chooseLogo}>{firmLogo ? 'Change' : 'Add a'} logo…</FileButton>
      {#if firmLogo}
        <Button variant="ghost" onclick={() => changeSettings({ firmLogo: undefined }, 'Logo removed.')}>
          Remove logo
        </Button>
      {:else}
        <span class="muted small">PNG, JPEG or SVG</span>
      {/if}
    </div>
    <TextField
      multiline
      rows={7}
      label="Notice on hypothetical results"
      hint="Have your compliance officer check the wording. Left empty, the standard notice is used."
      value={notice}
      onchange={(text) => changeSettings({ notice: text.trim() || undefined })}
    />
    {#if notice !== DEFAULT_NOTICE}
      <div>
        <Button small onclick={() => changeSettings({ notice: undefined }, 'The standard notice is back.')}>
          Use the standard notice
        </Button>
      </div>
    {/if}
  </div>
</Card>

<style>
  img {
    max-width: 12rem;
    height: 3rem;
    padding: var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    object-fit: contain;
  }
</style>
