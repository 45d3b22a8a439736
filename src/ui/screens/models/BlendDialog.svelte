<script lang="ts">
  import { untrack } from 'svelte';
  import type { ModelHolding } from '../../../engine/model/model';
  import Button from '../../kit/controls/Button.svelte';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { spellDates } from '../../kit/format/date';
  import { checkedDraft } from './checkedDraft.svelte';
  import HoldingsGrid from './HoldingsGrid.svelte';
  import { rowsOf } from './rows';

  type Props = {
    dataSetId: string;
    parts: readonly ModelHolding[];
    onchange: (parts: ModelHolding[]) => void;
    onclose: () => void;
  };

  let { dataSetId, parts, onchange, onclose }: Props = $props();

  let rows = $state.raw(untrack(() => rowsOf(parts.length > 1 ? parts : [])));

  const draft = checkedDraft(() => ({ dataSetId, rows, rebalance: 'monthly' }));

  async function use(): Promise<void> {
    const result = await draft.current();
    if (!result) return;
    onchange(result.model.holdings);
    onclose();
  }
</script>

<Dialog title="A blended benchmark" wide {onclose}>
  <HoldingsGrid {dataSetId} bind:rows checked={draft.value?.rows ?? []} focus />
  {#if draft.error}<Notice tone="error">{spellDates(draft.error)}</Notice>{/if}
  <p class="small muted">A blend is rebalanced monthly. In a shock, “the market” is the stocks in it.</p>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!draft.value?.result} onclick={use}>Use this blend</Button>
  {/snippet}
</Dialog>
