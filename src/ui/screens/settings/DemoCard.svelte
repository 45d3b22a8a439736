<script lang="ts">
  import { DEMO_ID } from '../../../store/library';
  import { engine } from '../../app/engine';
  import { recordOf, remove, undo } from '../../app/library.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import { toast, toastError } from '../../kit/controls/toast.svelte';

  const present = $derived(recordOf('dataSets', DEMO_ID) !== undefined);

  async function reset(): Promise<void> {
    const changes = await engine.resetDemo();
    toast('The demo is as it was on your first visit.', { undo: () => undo(changes) });
  }

  async function removeDemo(): Promise<void> {
    const changes = await remove('dataSets', DEMO_ID);
    toast('The demo market and the indices on it were removed.', { undo: () => undo(changes) });
  }
</script>

<Card title="Demo">
  <div class="stack">
    <p class="muted">
      An invented market, with five indices and a sample account. Resetting discards your edits to those, and
      keeps any other indices and scenarios.
    </p>
    <div class="row tight">
      <Button onclick={() => reset().catch(toastError)}>{present ? 'Reset' : 'Bring back'} the demo</Button>
      {#if present}<Button onclick={() => removeDemo().catch(toastError)}>Remove the demo</Button>{/if}
    </div>
  </div>
</Card>
