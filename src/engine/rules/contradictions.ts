import { reviewDaysIn } from './schedule/reviewSchedule';
import type { Measure } from './measure';
import type { RuleBook } from './ruleBook';
import type { ReviewRule } from './schedule/schedule';
import { NYSE } from '../calendar/nyse';

export interface RuleFault {
  /** The field, as a dotted path such as `weighting.cap`. */
  readonly path: string;
  readonly message: string;
}

/** Every measure that a rule book's active steps read. */
export function measuresOf({ screens, onePerIssuer, selection, weighting }: RuleBook): Measure[] {
  return [
    ...screens.map((screen) => (screen.kind === 'threshold' && !screen.off ? screen.measure : undefined)),
    onePerIssuer,
    selection?.always,
    ...(selection?.rankBy.map(({ measure }) => measure) ?? []),
    ...[weighting.scheme, ...(weighting.tilts ?? [])].map((step) =>
      step.kind === 'measure' ? step.measure : undefined,
    ),
  ].filter((measure) => measure !== undefined);
}

function orderFault(rule: ReviewRule): [field: string, message: string] | undefined {
  // Twelve years hold every weekday on which a month can start.
  for (let year = 2013; year < 2025; year++) {
    for (const month of rule.months) {
      const days = reviewDaysIn(NYSE, rule, year, month);
      if (days.selection > days.weight) return ['selection', 'must not fall after the weight day'];
      if (days.weight > days.pricing) return ['weight', 'must not fall after the pricing day'];
      if (days.pricing > days.effective) return ['pricing', 'must not fall after the effective day'];
    }
  }
  return undefined;
}

/** Settings that are each valid but cannot hold together. */
export function contradictions(book: RuleBook): RuleFault[] {
  const faults: RuleFault[] = [];
  const fault = (path: string, message: string): void => void faults.push({ path, message });
  const { weighting, selection, overrides } = book;

  const scheduled = new Set<number>();
  book.schedule.forEach((rule, position) => {
    const disorder = orderFault(rule);
    if (disorder) fault(`schedule.${position}.${disorder[0]}`, disorder[1]);
    if (rule.months.some((month) => scheduled.has(month)))
      fault(`schedule.${position}.months`, 'must not repeat a month that already has a review');
    for (const month of rule.months) scheduled.add(month);
  });

  if ((weighting.floor ?? 0) > Math.min(weighting.cap ?? 1, ...(weighting.tiers ?? []))) {
    fault('weighting.floor', 'must not be above a cap');
  }
  if (weighting.scheme.kind === 'price') {
    for (const field of ['cap', 'floor', 'tiers', 'tilts', 'groupCaps'] as const) {
      const setting = weighting[field];
      if (Array.isArray(setting) ? setting.length > 0 : setting !== undefined) {
        fault(
          `weighting.${field}`,
          'cannot be used with price weighting, which holds one share of each member',
        );
      }
    }
  }
  if (selection?.buffer?.enter !== undefined && selection.buffer.enter > selection.buffer.stay) {
    fault('selection.buffer.enter', 'must not be a worse rank than the one that members need');
  }
  if (!book.theme && measuresOf(book).some(({ kind }) => kind === 'theme_score')) {
    fault('theme', 'is needed, because a rule uses the theme score');
  }
  const both = overrides?.include?.find((symbol) => overrides.exclude?.includes(symbol));
  if (both) fault('overrides.include', `must not name ${both}, which is also excluded`);
  return faults;
}
