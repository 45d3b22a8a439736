<script lang="ts">
  import type { DatedReview, ReviewRule } from '../../../../engine/rules/schedule/schedule';
  import Card from '../../../kit/controls/Card.svelte';
  import Button from '../../../kit/controls/Button.svelte';

  import { getEditing } from '../editing';
  import DayRuleFields from '../fields/DayRuleFields.svelte';
  import RuleFields from '../fields/RuleFields.svelte';
  import { datedReview, reviewWork } from '../../../../engine/rules/schedule/reviewWork';
  import { trigger } from '../../../../engine/rules/schedule/trigger';
  import MonthPicker from '../fields/MonthPicker.svelte';
  import Rows from '../fields/Rows.svelte';

  const { draft } = getEditing();

  const DAYS = [
    ['effective', 'Effective day: the change is made'],
    ['selection', 'Selection day: members are chosen'],
    ['weight', 'Weight day: weights are set'],
    ['pricing', 'Pricing day: shares are fixed'],
  ] as const;

  /** The review whose offsets are shown, though it has none yet. */
  let shifting = $state<number>();

  function freshDated(): DatedReview {
    const date = `${new Date().getFullYear()}-01-15`;
    return { selection: date, weight: date, pricing: date, effective: date };
  }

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
      <RuleFields fields={reviewWork.fields?.(rules[at])} path="schedule.{at}" />
      <MonthPicker bind:months={rules[at].months} error={draft.errorAt(`schedule.${at}.months`)} />
      {@const hasShift = DAYS.some(
        ([day]) => rules[at][day].offsetDays || rules[at][day].roll || rules[at][day].offsetTradingDays,
      )}
      {#each rules[at].does === 'prune' ? DAYS.slice(0, 2) : DAYS as [day, label] (day)}
        <DayRuleFields
          {label}
          bind:rule={rules[at][day]}
          path="schedule.{at}.{day}"
          isShifted={hasShift || shifting === at}
        />
      {/each}
      {#if !hasShift && shifting !== at}<div>
          <Button small variant="ghost" onclick={() => (shifting = at)}>Move a day by an offset</Button>
        </div>{/if}
    {/snippet}
  </Rows>
</Card>

<Card
  title="Between reviews"
  subtitle="Weights drift until the next review, unless something here starts one."
>
  <RuleFields
    path="trigger"
    fields={[
      {
        type: 'part',
        key: '',
        label: 'Reweight when weights pass a limit',
        create: () => ({ max: 0.1, tradingDays: 1 }),
        fields: (draft.book.trigger && trigger.fields?.(draft.book.trigger)) ?? [],
      },
    ]}
  />
  <Rows bind:items={draft.book.datedReviews} noun="one-off review" create={freshDated}>
    {#snippet row(reviews, at)}
      <RuleFields fields={reviewWork.fields?.(reviews[at])} path="datedReviews.{at}" />
      <RuleFields fields={datedReview.fields?.(reviews[at])} path="datedReviews.{at}" />
    {/snippet}
  </Rows>
</Card>
