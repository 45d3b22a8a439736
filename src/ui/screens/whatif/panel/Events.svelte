<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Choices } from '../../../../engine/scenario/choicesOf';
  import type { ScenarioEvent } from '../../../../engine/scenario/scenario';
  import Button from '../../../kit/controls/Button.svelte';
  import type { Draft } from '../Draft.svelte';
  import EventBox from './EventBox.svelte';
  import { EVENT_LABELS } from '../settingWords';
  import { subjectOptions } from './subjectOptions';

  let { choices, draft }: { choices: Choices; draft: Draft } = $props();

  const STARTS = [
    { kind: 'takeover', premium: 0.3 },
    { kind: 'bankruptcy', recovery: 0 },
    { kind: 'spin_off', share: 0.25 },
    { kind: 'dividend_cut', cut: 0.5, priceChange: 0 },
  ] as const;

  const events = $derived(draft.overlay.events ?? []);
  const companies = $derived(
    subjectOptions(choices.subjects.filter(({ kind }) => kind === 'stock')).map((option) => ({
      ...option,
      value: option.label,
    })),
  );

  function add(start: (typeof STARTS)[number]): void {
    const { heldThen, suggestedDate: date } = choices;
    const symbol = heldThen.find((held) => !events.some((event) => event.symbol === held)) ?? heldThen[0];
    const event: ScenarioEvent = { ...start, symbol, date };
    draft.change({ events: [...events, event] });
  }
</script>

{#each events as event, position (position)}
  <EventBox {event} {position} {companies} {choices} {draft} />
{/each}
<div class="row tight" role="group" aria-label="Add an event">
  {#each STARTS as start (start.kind)}
    <Button small icon={Plus} onclick={() => add(start)}>{EVENT_LABELS[start.kind]}</Button>
  {/each}
</div>
