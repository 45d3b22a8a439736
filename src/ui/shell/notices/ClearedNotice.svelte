<script lang="ts">
  import { listText } from '../../../engine/text/lists';
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { toast, toastError } from '../../kit/controls/toast.svelte';
  import { engine } from '../../app/engine';

  let { emptied }: { emptied: readonly string[] } = $props();

  const names = $derived(listText(emptied.map((name) => `“${name}”`)));

  async function saveAgain(): Promise<void> {
    const rest = names && ` Restore the market data of ${names} from a backup, or import it again.`;
    await engine.saveAgain();
    toast(`Your work is saved in this browser again.${rest}`);
  }
</script>

<Notice tone="error" title="This site’s data has been cleared, and this tab has the last copy of your work">
  Save it before you close or reload the tab.
  {#if names}It has no copy of the market data of {names}.{/if}
  {#snippet actions()}
    <Button small variant="primary" onclick={() => saveAgain().catch(toastError)}>Save it here again</Button>
    <Button small href="#/settings?backup">Back up</Button>
  {/snippet}
</Notice>
