<script lang="ts">
  import { NTH_LABELS } from '../../../../engine/rules/schedule/describeSchedule';
  import { WEEKDAYS, type DayRule } from '../../../../engine/rules/schedule/schedule';
  import { capitalised } from '../../../../engine/text/capitalised';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { optionsOf } from '../choices';
  import { getEditing } from '../editing';
  import Line from './Line.svelte';

  const KINDS = optionsOf({
    last_trading_day: 'The last trading day',
    first_trading_day: 'The first trading day',
    weekday: 'A weekday of the month',
    before_effective: 'Before the effective day',
  });
  const FRESH: Record<DayRule['kind'], DayRule> = {
    last_trading_day: { kind: 'last_trading_day' },
    first_trading_day: { kind: 'first_trading_day' },
    weekday: { kind: 'weekday', weekday: 'friday', nth: 3 },
    before_effective: { kind: 'before_effective', tradingDays: 0 },
  };

  interface Props {
    label: string;
    rule: DayRule;
    path: string;
    /** Shows the fields that move the day. */
    isShifted: boolean;
  }

  let { label, rule = $bindable(), path, isShifted }: Props = $props();

  const { draft } = getEditing();
  const isEffective = $derived(path.endsWith('effective'));
</script>

<div role="group" aria-label={label}>
  <Line>
    <Select
      {label}
      options={isEffective ? KINDS.slice(0, 3) : KINDS}
      value={rule.kind}
      error={rule.kind !== 'before_effective' && isEffective && !isShifted ? draft.errorAt(path) : undefined}
      onchange={(kind) => (rule = { ...FRESH[kind] })}
    />
    {#if rule.kind === 'before_effective'}
      <NumberField
        label="By"
        unit="trading days"
        integer
        bind:value={rule.tradingDays}
        error={draft.errorAt(path)}
      />
    {:else}
      {#if rule.kind === 'weekday'}
        <Select
          label="Which"
          bind:value={rule.nth}
          options={[...NTH_LABELS].map(([value, nth]) => ({ value, label: capitalised(nth) }))}
        />
        <Select
          label="Weekday"
          bind:value={rule.weekday}
          options={WEEKDAYS.map((value) => ({ value, label: capitalised(value) }))}
        />
      {/if}
      {#if !isEffective || rule.monthsBefore}
        <NumberField
          label="Months earlier"
          integer
          optional
          placeholder="0"
          bind:value={rule.monthsBefore}
          error={draft.errorAt(path)}
        />
      {/if}
    {/if}
    {#if isShifted}
      <NumberField
        label="Days later"
        integer
        optional
        placeholder="0"
        bind:value={rule.offsetDays}
        error={draft.errorAt(`${path}.offsetDays`)}
      />
      <Select
        label="If closed"
        options={optionsOf({ back: 'The day before', forward: 'The day after' })}
        value={rule.roll ?? 'back'}
        onchange={(roll) => (rule.roll = roll === 'back' ? undefined : roll)}
      />
      <NumberField
        label="Trading days later"
        integer
        optional
        placeholder="0"
        bind:value={rule.offsetTradingDays}
        error={draft.errorAt(`${path}.offsetTradingDays`)}
      />
    {/if}
  </Line>
</div>

<style>
  [role='group'] :global(.field:first-child select) {
    width: 15rem;
  }
</style>
