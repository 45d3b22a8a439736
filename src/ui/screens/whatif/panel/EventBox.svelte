<script lang="ts">
  import type { Choices } from '../../../../engine/scenario/choicesOf';
  import type { ScenarioEvent } from '../../../../engine/scenario/scenario';
  import Combobox from '../../../kit/controls/Combobox.svelte';
  import type { Option } from '../../../kit/controls/field';
  import ChangeBox from './ChangeBox.svelte';
  import type { Draft } from '../Draft.svelte';
  import PastDay from './PastDay.svelte';
  import PercentSlider from './PercentSlider.svelte';
  import { EVENT_LABELS } from '../../common/settingWords';
  import TextField from '../../../kit/controls/TextField.svelte';
  import EventDecision from './EventDecision.svelte';

  interface Props {
    event: ScenarioEvent;
    position: number;
    companies: readonly Option[];
    choices: Choices;
    draft: Draft;
  }

  let { event, position, companies, choices, draft }: Props = $props();

  /** No ticker holds a space. */
  const CASH = ' cash';

  function move(part: Record<string, string | number | undefined>): void {
    draft.overlay = { ...draft.overlay, events: draft.overlay.events?.with(position, { ...event, ...part }) };
  }

  function change(part: Record<string, string | undefined>): void {
    move(part);
    draft.keep();
  }
</script>

{#snippet slider(label: string, field: string, value: number, min: number, max: number)}
  <PercentSlider
    {label}
    {value}
    {min}
    {max}
    oninput={(to) => move({ [field]: to })}
    onchange={() => draft.keep()}
  />
{/snippet}

<ChangeBox
  title={EVENT_LABELS[event.kind]}
  onremove={() => draft.change({ events: draft.overlay.events?.toSpliced(position, 1) })}
>
  <Combobox
    label="Company"
    value={event.symbol}
    options={companies}
    onchange={(symbol) => change({ symbol })}
  />
  <PastDay
    label="Day"
    date={event.date}
    min={choices.launch + 1}
    max={choices.lastDay}
    onchange={(date) => change({ date })}
  />
  {#if event.kind === 'takeover'}
    {@render slider('Premium over that day’s close', 'premium', event.premium, -50, 150)}
    <Combobox
      label="Paid in"
      value={event.acquirer ?? CASH}
      options={[{ value: CASH, label: 'Cash', detail: 'or the acquirer’s shares:' }, ...companies]}
      onchange={(payer) =>
        change(payer === CASH ? { acquirer: undefined, treatment: undefined } : { acquirer: payer })}
    />
  {:else if event.kind === 'bankruptcy'}
    {@render slider('Shareholders keep', 'recovery', event.recovery, 0, 100)}
  {:else if event.kind === 'spin_off'}
    {@render slider('Part of the value spun off', 'share', event.share, 1, 90)}
  {:else if event.kind === 'takeover_bid'}
    {@render slider('Jump in price that day', 'premium', event.premium, 0, 150)}
  {:else if event.kind === 'symbol_change'}
    <TextField
      label="New ticker"
      value={event.ticker}
      onchange={(ticker) => ticker.trim() && change({ ticker })}
    />
  {:else if event.kind === 'dividend_cut'}
    {@render slider('Dividend cut by', 'cut', event.cut, 1, 100)}
    {@render slider('Change in price that day', 'priceChange', event.priceChange, -60, 20)}
  {/if}
  <EventDecision
    {event}
    companies={companies.filter(({ value }) => !choices.heldThen.includes(value))}
    treatments={choices.treatments}
    onchange={change}
  />
</ChangeBox>
