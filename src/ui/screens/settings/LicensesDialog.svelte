<script lang="ts">
  import { NOTICES_FILE, NOTICES_ID } from '../../../notices';
  import Loaded from '../../app/Loaded.svelte';
  import { resource } from '../../app/resource.svelte';
  import Dialog from '../../kit/controls/Dialog.svelte';

  let { onclose }: { onclose: () => void } = $props();

  async function readNotices(): Promise<string> {
    const carried = document.getElementById(NOTICES_ID);
    if (carried instanceof HTMLTemplateElement) return carried.content.textContent;
    const response = await fetch(NOTICES_FILE);
    const text = await response.text();
    // Some hosts answer every address with index.html.
    if (!response.ok || text.startsWith('<'))
      throw new Error(`This copy of the app was published without its ${NOTICES_FILE}.`);
    return text;
  }

  const notices = resource(readNotices, { watch: [] });
</script>

<Dialog title="Third-party licenses" wide {onclose}>
  <Loaded from={notices} label="Opening">
    {#snippet children(text)}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must be reachable by keyboard) -->
      <pre class="small" tabindex="0">{text}</pre>
    {/snippet}
  </Loaded>
</Dialog>

<style>
  pre {
    margin: 0;
    font-family: ui-monospace, monospace;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
