import { MONTH_NAMES } from '../../calendar/day';
import type { DatedReview, DayRule, ReviewRule, ReviewWork } from './schedule';
import { listText } from '../../text/lists';
import { capitalised } from '../../text/capitalised';
import { counted, percentText } from '../../text/numbers';
import { describeScreen } from '../screens/screen';
import { bufferText } from '../selection/buffer';
import { stepPhrase } from '../weighting/steps/steps';

export const NTH_LABELS = new Map<Extract<DayRule, { kind: 'weekday' }>['nth'], string>([
  [1, 'first'],
  [2, 'second'],
  [3, 'third'],
  [4, 'fourth'],
  [-1, 'last'],
  [-2, 'second-last'],
  [-3, 'third-last'],
  [-4, 'fourth-last'],
]);

function namedDay(rule: DayRule, months: readonly number[]): string {
  if (rule.kind === 'before_effective')
    return rule.tradingDays === 0
      ? 'on the effective day'
      : `${counted(rule.tradingDays, 'trading day')} before`;
  const day =
    rule.kind === 'weekday'
      ? `${NTH_LABELS.get(rule.nth)} ${capitalised(rule.weekday)}`
      : rule.kind.replaceAll('_', ' ');
  const earlier = rule.monthsBefore ?? 0;
  const names = months.toSorted((a, b) => a - b).map((month) => MONTH_NAMES[(month + 11 - earlier) % 12]);
  const everyMonth = earlier === 0 ? 'each month' : `the month ${counted(earlier, 'month')} earlier`;
  return `on the ${day} of ${names.length === 12 ? everyMonth : listText(names)}`;
}

function describeDay(rule: DayRule, months: readonly number[]): string {
  const shift = (days: number | undefined, noun: string): string =>
    days ? `${counted(Math.abs(days), noun)} ${days < 0 ? 'before' : 'after'} ` : '';
  const shifts = shift(rule.offsetTradingDays, 'trading day') + shift(rule.offsetDays, 'day');
  const named = namedDay(rule, months);
  const rolled = rule.roll === 'forward' ? ' (or the next trading day)' : '';
  return (shifts ? shifts + named.replace(/^on /, '') : named) + rolled;
}

function ownRules({ buffer, capping }: ReviewWork): string[] {
  return [
    ...(buffer ? [`At that review, ${bufferText(buffer)}.`] : []),
    ...(capping
      ? [`That review has capping steps of its own: ${capping.map(stepPhrase).join('; then, ') || 'none'}.`]
      : []),
  ];
}

export function describeReviewRule(rule: ReviewRule): string[] {
  const days = [rule.selection, rule.weight, rule.pricing, rule.effective];
  return describeWork(
    rule,
    days.map((day) => describeDay(day, rule.months)),
  );
}

export function describeDatedReview(review: DatedReview): string[] {
  return describeWork(
    review,
    [review.selection, review.weight, review.pricing, review.effective].map((date) => `on ${date}`),
  );
}

function describeWork(work: ReviewWork, [chosen, weighted, priced, inForce]: string[]): string[] {
  const { dividendCut, does, screens = [] } = work;
  if (dividendCut !== undefined) {
    return [
      `A dividend check takes effect after the close ${inForce}, on data from ${chosen.replace(/^on /, '')}.`,
      `It replaces members whose dividend has lapsed, is about to be cut, or fell by more than ${percentText(dividendCut)}. The newcomers share the leavers' value equally, priced ${priced}; all other holdings stay as they are.`,
    ];
  }
  if (does === 'prune') {
    const tests = listText(
      screens.filter(({ off }) => !off).map((screen) => `“${describeScreen(screen)}”`),
      { conjunction: 'or' },
    );
    return [
      `A check of members takes effect after the close ${inForce}, on data from ${chosen.replace(/^on /, '')}.`,
      `Members that fail ${tests || 'its screens'} leave; all other holdings stay as they are.`,
    ];
  }
  const steps =
    chosen === weighted && weighted === priced
      ? `chosen, weighted and priced ${chosen}`
      : chosen === weighted
        ? `chosen and weighted ${chosen}, and priced ${priced}`
        : weighted === priced
          ? `chosen ${chosen}, and weighted and priced ${priced}`
          : `chosen ${chosen}, weighted ${weighted}, and priced ${priced}`;
  const [name, members] =
    does === 'reweight'
      ? ['reweighting', `No screen or rank runs: the members are ${steps.replace('chosen', 'kept')}.`]
      : ['full review', `Members are ${steps}.`];
  return [`A ${name} takes effect after the close ${inForce}.`, members, ...ownRules(work)];
}
