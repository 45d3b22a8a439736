import { NYSE } from '../../calendar/nyse';
import type { Remark, Removal, RuleKind } from '../ruleKind';
import { reviewDaysIn } from './reviewSchedule';
import type { ReviewRule } from './schedule';
import { describeReviewRule } from './describeSchedule';

function orderFault(rule: ReviewRule): [field: string, message: string] | undefined {
  // Twelve years hold every weekday on which a month can start.
  for (let year = 2013; year < 2025; year++) {
    for (const month of rule.months) {
      const days = reviewDaysIn(NYSE, rule, year, month);
      if (!days) continue;
      if (rule.does === 'prune') {
        if (days.selection > days.effective) return ['selection', 'must not fall after the effective day'];
        continue;
      }
      if (days.selection > days.weight) return ['selection', 'must not fall after the weight day'];
      if (days.weight > days.pricing) return ['weight', 'must not fall after the pricing day'];
      if (days.pricing > days.effective) return ['pricing', 'must not fall after the effective day'];
    }
  }
  return undefined;
}

const isDividendCheck = (rule: ReviewRule): boolean => rule.dividendCut !== undefined;

/** The schedule without its entries of one kind. */
function without(
  rules: ReviewRule[],
  label: string,
  isOne: (rule: ReviewRule) => boolean,
): Removal<ReviewRule[]>[] {
  return rules.some(isOne)
    ? [{ kind: 'Selection', label, without: rules.filter((rule) => !isOne(rule)) }]
    : [];
}

export const reviews: RuleKind<ReviewRule[]> = {
  use: () => 'the checks for dividend cuts',
  lookBack: (rules) => (rules.some(isDividendCheck) ? 24 : 0),
  sentences: (rules) =>
    rules.length > 0 ? rules.flatMap(describeReviewRule) : ['There are no scheduled reviews.'],
  faults: (rules) =>
    rules.flatMap((rule, position): Remark[] => {
      const disorder = orderFault(rule);
      const repeats = rules
        .slice(0, position)
        .some((earlier) => earlier.months.some((month) => rule.months.includes(month)));
      return [
        disorder && [`${position}.${disorder[0]}`, disorder[1]],
        repeats && [`${position}.months`, 'must not repeat a month that already has a review'],
      ];
    }),
  idle: (rules, { candidates }) =>
    rules.map(
      (rule, position) =>
        isDividendCheck(rule) &&
        !candidates.some(({ events }) => events.some(({ type }) => type === 'dividend')) && [
          `${position}.dividendCut`,
          'the data lists no dividends',
        ],
    ),
  removals: (rules) => [
    ...without(rules, 'Reviews for dividend cuts', isDividendCheck),
    ...without(rules, 'Reweighting between selections', ({ does }) => does === 'reweight'),
    ...without(rules, 'Checks of members', ({ does }) => does === 'prune'),
  ],
};
