<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { isoDate, parseDay, type Day } from '../../../../engine/calendar/day';
  import { shockSubject } from '../../../../engine/meeting/shockWords';
  import type { Shock } from '../../../../engine/scenario/scenario';
  import Button from '../../../kit/controls/Button.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import Combobox from '../../../kit/controls/Combobox.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import Slider from '../../../kit/controls/Slider.svelte';
  import { formatSignedPercent } from '../../../kit/format/number';
  import { editMeeting, type Told } from './clientStory.svelte';

  let { told }: { told: Told } = $props();

  const FIRST_CHANGE = -0.2;
  const KINDS = {
    market: 'By each holding’s beta',
    class: 'Asset class',
    sector: 'Sector',
    stock: 'Holding',
    currency: 'Currency',
  };

  const { story, portfolio, meeting } = $derived(told);
  const { replay } = $derived(meeting);
  const shocks = $derived(meeting.shocks ?? story.falls.shocks);
  const offered = $derived(
    story.falls.subjects.filter(
      (target) => !shocks.some((shock) => JSON.stringify(shock.target) === JSON.stringify(target)),
    ),
  );

  const save = (changed: readonly Shock[]): Promise<void> => editMeeting(portfolio, { shocks: [...changed] });

  function setEnd(end: 'from' | 'to', day: Day | undefined): void {
    if (replay && day !== undefined)
      void editMeeting(portfolio, { replay: { ...replay, [end]: isoDate(day) } });
  }
</script>

{#each shocks as shock, at (at)}
  {@const subject = shockSubject(shock.target)}
  <div class="shock">
    <Slider
      label={subject}
      min={-90}
      max={50}
      value={Math.round(shock.change * 100)}
      format={(percent) => formatSignedPercent(percent / 100, 0)}
      onchange={(percent) => save(shocks.with(at, { ...shock, change: percent / 100 }))}
    />
    <Button
      small
      variant="ghost"
      icon={X}
      label="Remove the shock: {subject}"
      onclick={() => save(shocks.toSpliced(at, 1))}
    />
  </div>
{/each}
<Combobox
  label="Add a shock"
  placeholder="Market, asset class, holding …"
  options={offered.map((target, at) => ({
    value: String(at),
    label: shockSubject(target),
    detail: KINDS[target.kind],
  }))}
  clearOnPick
  onchange={(at) => save([...shocks, { target: offered[Number(at)], change: FIRST_CHANGE }])}
/>
{#if story.past || replay}
  {@const { from = 0, to = 0 } = story.past?.period ?? {}}
  <Checkbox
    label="Replay another period"
    checked={replay !== undefined}
    onchange={(wanted) =>
      editMeeting(portfolio, {
        replay: wanted ? { from: isoDate(Math.max(from, to - 365)), to: isoDate(to) } : undefined,
      })}
  />
  {#if replay}
    <div class="period">
      <DateField label="From" value={parseDay(replay.from)} onchange={(day) => setEnd('from', day)} />
      <DateField label="To" value={parseDay(replay.to)} onchange={(day) => setEnd('to', day)} />
    </div>
  {/if}
{/if}

<style>
  .shock {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: var(--space-2);
  }
  .period {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr));
    gap: var(--space-2);
  }
</style>
