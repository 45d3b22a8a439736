<script lang="ts">
  import { DEMO_ID } from '../../../store/library';
  import { discard } from '../../app/edits';
  import { engine } from '../../app/engine';
  import { recordOf } from '../../app/library.svelte';
  import { offerUndo } from '../../app/undo';
  import Button from '../../kit/controls/Button.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import { toastError } from '../../kit/controls/toast.svelte';

  const demo = $derived(recordOf('dataSets', DEMO_ID));

  async function reset(): Promise<void> {
    offerUndo('The demo is as it was on your first visit.', await engine.resetDemo());
  }
</script>

<Card title="Demo">
  <div class="stack">
    <p class="muted">
      An invented market, with five indices, a model and two accounts. Resetting discards your edits to those,
      and keeps any other indices and scenarios.
    </p>
    <div class="row tight">
      <Button onclick={() => reset().catch(toastError)}>{demo ? 'Reset' : 'Bring back'} the demo</Button>
      {#if demo}<Button onclick={() => discard('dataSets', demo).catch(toastError)}>
          Remove the demo
        </Button>{/if}
    </div>
  </div>
</Card>
