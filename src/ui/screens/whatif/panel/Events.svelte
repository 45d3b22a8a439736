<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Choices } from '../../../../engine/scenario/choicesOf';
  import type { ScenarioEvent } from '../../../../engine/scenario/scenario';
  import Button from '../../../kit/controls/Button.svelte';
  import type { Draft } from '../Draft.svelte';
  import EventBox from './EventBox.svelte';
  import { EVENT_LABELS } from '../../common/settingWords';
  import { subjectOptions } from './subjectOptions';
  import Menu from '../../../kit/controls/Menu.svelte';

  let { choices, draft }: { choices: Choices; draft: Draft } = $props();

  const STARTS = [
    { kind: 'takeover', premium: 0.3 },
    { kind: 'bankruptcy', recovery: 0 },
    { kind: 'spin_off', share: 0.25 },
    { kind: 'dividend_cut', cut: 0.5, priceChange: 0 },
  ] as const;

  const RARER = [
    { kind: 'takeover_bid', premium: 0.3 },
    { kind: 'index_add' },
    { kind: 'index_delete' },
    { kind: 'symbol_change', ticker: 'NEW' },
  ] as const;

  const events = $derived(draft.overlay.events ?? []);
  const companies = $derived(
    subjectOptions(choices.subjects.filter(({ kind }) => kind === 'stock')).map((option) => ({
      ...option,
      value: option.label,
    })),
  );

  function add(start: (typeof STARTS | typeof RARER)[number]): void {
    const { heldThen, suggestedDate: date } = choices;
    const outsiders = companies.map(({ value }) => value).filter((symbol) => !heldThen.includes(symbol));
    const likely = start.kind === 'index_add' ? outsiders : heldThen;
    const symbol = likely.find((one) => !events.some((event) => event.symbol === one)) ?? heldThen[0];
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
  <Menu
    small
    label="More events"
    items={RARER.map((start) => ({ label: EVENT_LABELS[start.kind], onselect: () => add(start) }))}
  />
</div>
