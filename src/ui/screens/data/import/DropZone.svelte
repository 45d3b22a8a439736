<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { engine } from '../../../app/engine';
  import { download } from '../../../kit/controls/download';
  import { toastError } from '../../../kit/controls/toast.svelte';
  import ImportButtons from './ImportButtons.svelte';

  async function saveTemplates(): Promise<void> {
    download('Indexwright templates.zip', await engine.templatesZip());
  }
</script>

<section class="zone stack" aria-labelledby="drop-zone">
  <FileUp size={28} aria-hidden="true" />
  <div>
    <h2 id="drop-zone">Drop files, a folder or a zip anywhere on this page</h2>
    <p class="muted">
      Prices, dividends, exchange rates, screener lists, fund holdings, company texts and SEC filings, just as
      you downloaded them. You see what was understood before anything is saved.
    </p>
  </div>
  <div class="row"><ImportButtons primary /></div>
  <p class="small muted">
    Your files stay on this device. To type data in yourself,
    <button type="button" class="link" onclick={() => saveTemplates().catch(toastError)}>
      download the templates
    </button>.
  </p>
</section>

<style>
  .zone {
    align-items: center;
    padding: var(--space-6) var(--space-5) var(--space-5);
    border: 1.5px dashed var(--border-control);
    border-radius: var(--radius-lg);
    background: var(--surface);
    text-align: center;
  }
  .zone > :global(svg) {
    color: var(--accent);
  }
  .zone :global(dialog) {
    text-align: left;
  }
  p {
    max-width: 44rem;
    text-wrap: balance;
    margin-top: var(--space-1);
  }
  .row {
    justify-content: center;
  }
</style>
