<script lang="ts">
  import type { ReviewRule } from '../../../../engine/rules/schedule/schedule';
  import Card from '../../../kit/controls/Card.svelte';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { optionsOf } from '../choices';
  import { getEditing, remarksAt } from '../editing';
  import DayRuleFields from '../fields/DayRuleFields.svelte';
  import Line from '../fields/Line.svelte';
  import MonthPicker from '../fields/MonthPicker.svelte';
  import Rows from '../fields/Rows.svelte';

  const editing = getEditing();
  const { draft } = editing;

  const KINDS = optionsOf({ full: 'A full review', cut: 'A check for dividend cuts' });
  const DAYS = [
    ['effective', 'Effective day: the change is made'],
    ['selection', 'Selection day: members are chosen'],
    ['weight', 'Weight day: weights are set'],
    ['pricing', 'Pricing day: shares are fixed'],
  ] as const;

  function freshReview(): ReviewRule {
    const taken = draft.book.schedule.flatMap(({ months }) => months);
    const sameDay = (): ReviewRule['selection'] => ({ kind: 'before_effective', tradingDays: 0 });
    const months = [12, 6, 3, 9].filter((month) => !taken.includes(month)).slice(0, 1);
    return {
      months,
      selection: sameDay(),
      weight: sameDay(),
      pricing: sameDay(),
      effective: { kind: 'last_trading_day' },
    };
  }
</script>

<Card
  title="Reviews"
  subtitle={draft.book.schedule.length > 0
    ? 'Each day uses the data of its own close.'
    : 'None: the members of the launch are kept.'}
>
  <Rows bind:items={draft.book.schedule} noun="review" create={freshReview}>
    {#snippet row(rules, at)}
      <Line>
        <Select
          label="Kind"
          options={KINDS}
          value={rules[at].dividendCut === undefined ? 'full' : 'cut'}
          onchange={(kind) => (rules[at].dividendCut = kind === 'cut' ? 0.1 : undefined)}
        />
        {#if rules[at].dividendCut !== undefined}
          <NumberField
            label="A cut is a fall of more than"
            percent
            bind:value={rules[at].dividendCut}
            {...remarksAt(editing, `schedule.${at}.dividendCut`)}
          />
        {/if}
      </Line>
      <MonthPicker bind:months={rules[at].months} error={draft.errorAt(`schedule.${at}.months`)} />
      {#each DAYS as [day, label] (day)}
        <DayRuleFields {label} bind:rule={rules[at][day]} path="schedule.{at}.{day}" />
      {/each}
    {/snippet}
  </Rows>
</Card>
