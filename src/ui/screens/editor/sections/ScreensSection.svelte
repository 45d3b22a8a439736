<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { DraftView } from '../../../../../workers/editor/draftView';
  import { describeScreen, screenKind, SCREENS, type Screen } from '../../../../engine/rules/screens/screen';
  import Card from '../../../kit/controls/Card.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import Menu from '../../../kit/controls/Menu.svelte';
  import Meter from '../../../kit/controls/Meter.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatNumber } from '../../../kit/format/number';
  import { getEditing } from '../editing';
  import Rows from '../fields/Rows.svelte';
  import { onePerIssuer } from '../../../../engine/rules/selection/onePerIssuer';
  import { NOTHING_OFFERED } from '../choices';
  import RuleFields from '../fields/RuleFields.svelte';

  let { view }: { view?: DraftView } = $props();

  const editing = getEditing();
  const { draft } = editing;
  const book = $derived(draft.book);
  const additions = $derived(
    Object.values(SCREENS).flatMap(({ menu, create }) => {
      const fresh = (): Screen | undefined => create(editing.vocabulary ?? NOTHING_OFFERED);
      return fresh() ? { label: menu, onselect: () => void book.screens.push(fresh() as Screen) } : [];
    }),
  );
  const counts = $derived(
    view && draft.faults.length === 0 ? ` Counts are of newcomers on ${formatDay(view.day)}.` : '',
  );
</script>

<Card title="Screens" subtitle="A security must pass each one in turn.{counts}">
  <Rows bind:items={book.screens} noun="screen" ordered>
    {#snippet row(screens, at)}
      {@const step = counts ? view?.funnel.find(({ screen }) => screen === at) : undefined}
      <div class="row spread heading">
        <Checkbox
          label={describeScreen(screens[at], 4)}
          checked={!screens[at].off}
          onchange={(isOn) => (screens[at].off = !isOn || undefined)}
        />
        {#if screens[at].off}
          <span class="small muted">Switched off</span>
        {:else if step && view}
          <span class="count small" class:negative={step.remaining === 0}>
            <span class="numeric">
              {formatNumber(step.remaining, 0)} of {formatNumber(step.remaining + step.removed, 0)} pass
            </span>
            <Meter value={step.remaining} max={view.funnel[0].remaining} />
          </span>
        {/if}
      </div>
      <RuleFields fields={screenKind(screens[at]).fields?.(screens[at])} path="screens.{at}" />
      {#if book.topUp || screens[at].waived}<RuleFields
          fields={[{ type: 'checkbox', key: 'waived', label: 'The top-up may waive it' }]}
          path="screens.{at}"
        />{/if}
    {/snippet}
  </Rows>
  <div><Menu small icon={Plus} label="Add a screen" items={additions} /></div>
  <RuleFields fields={onePerIssuer.fields?.(book.onePerIssuer)} path="onePerIssuer" />
</Card>

<style>
  .heading {
    min-height: 1.75rem;
    font-weight: 600;
  }
  .count {
    display: grid;
    grid-template-columns: auto 4rem;
    align-items: center;
    gap: var(--space-2);
    margin-left: auto;
    font-weight: 400;
  }
</style>
