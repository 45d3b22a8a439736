import { MONTH_NAMES } from '../../calendar/day';
import type { DayRule, ReviewRule } from './schedule';
import { listText } from '../../text/lists';
import { capitalised } from '../../text/capitalised';
import { counted, percentText } from '../../text/numbers';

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

function describeDay(rule: DayRule, months: readonly number[]): string {
  if (rule.kind === 'before_effective')
    return rule.tradingDays === 0
      ? 'on the effective day'
      : `${counted(rule.tradingDays, 'trading day')} before`;
  const day =
    rule.kind === 'weekday' ? `${NTH_LABELS.get(rule.nth)} ${capitalised(rule.weekday)}` : 'last trading day';
  const earlier = rule.monthsBefore ?? 0;
  const names = months.toSorted((a, b) => a - b).map((month) => MONTH_NAMES[(month + 11 - earlier) % 12]);
  const everyMonth = earlier === 0 ? 'each month' : `the month ${counted(earlier, 'month')} earlier`;
  return `on the ${day} of ${names.length === 12 ? everyMonth : listText(names)}`;
}

export function describeReviewRule({
  months,
  selection,
  weight,
  pricing,
  effective,
  dividendCut,
}: ReviewRule): string[] {
  const [chosen, weighted, priced, inForce] = [selection, weight, pricing, effective].map((rule) =>
    describeDay(rule, months),
  );
  if (dividendCut !== undefined) {
    return [
      `A dividend check takes effect after the close ${inForce}, on data from ${chosen.replace(/^on /, '')}.`,
      `It replaces members whose dividend has lapsed, is about to be cut, or fell by more than ${percentText(dividendCut)}. The newcomers share the leavers' value equally, priced ${priced}; all other holdings stay as they are.`,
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
  return [`A full review takes effect after the close ${inForce}.`, `Members are ${steps}.`];
}
