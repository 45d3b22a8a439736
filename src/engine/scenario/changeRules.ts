import { InputError } from '../InputError';
import type { Measure } from '../rules/measures/measure';
import type { RuleBook } from '../rules/ruleBook';
import type { ReviewRule } from '../rules/schedule/schedule';
import type { Selection } from '../rules/selection/selection';
import { withDials } from './dialsOf';
import { ruleBookFaults } from '../rules/parseRuleBook';
import type { ScenarioChanges } from './scenario';
import { settingIn } from './setting';

const SAME_DAY = { kind: 'before_effective', tradingDays: 0 } as const;
const YEAR_END_REVIEW: ReviewRule = {
  months: [12],
  selection: SAME_DAY,
  weight: SAME_DAY,
  pricing: SAME_DAY,
  effective: { kind: 'last_trading_day' },
};

export function reviewsPerYear({ schedule }: RuleBook): number {
  return schedule.filter(isFullReview).reduce((sum, rule) => sum + new Set(rule.months).size, 0);
}

function isFullReview(rule: ReviewRule): boolean {
  return rule.dividendCut === undefined && rule.does !== 'prune';
}

/** What "the largest" means in a rule book that ranks nothing. */
export function sizeMeasure({ weighting: { scheme } }: RuleBook): Measure {
  return scheme.kind === 'measure' ? scheme.measure : { kind: 'market_cap' };
}

function largest(book: RuleBook, count: number | undefined): Selection | undefined {
  return count === undefined
    ? undefined
    : { rankBy: [{ measure: sizeMeasure(book), order: 'highest' }], count };
}

function changeSchedule(book: RuleBook, perYear: number | undefined): ReviewRule[] {
  if (perYear === undefined || perYear === reviewsPerYear(book)) return book.schedule;
  if (perYear === 0) return [];
  const model =
    book.schedule.find((rule) => isFullReview(rule) && rule.does !== 'reweight') ??
    book.schedule.find(isFullReview) ??
    YEAR_END_REVIEW;
  const anchor = Math.max(...model.months);
  const months = Array.from({ length: perYear }, (_, n) => ((anchor - 1 + (n * 12) / perYear) % 12) + 1);
  const dividendChecks = book.schedule
    .filter((rule) => !isFullReview(rule))
    .map((rule) => ({ ...rule, months: rule.months.filter((month) => !months.includes(month)) }))
    .filter((rule) => rule.months.length > 0);
  months.sort((a, b) => a - b);
  // Where the index only reweights between its selections, the months that are added do so too.
  const reweighting = book.schedule.find((rule) => rule.does === 'reweight' && rule !== model);
  const selects = (month: number): boolean => !reweighting || model.months.includes(month);
  const reviews = [
    { ...model, months: months.filter(selects) },
    { ...(reweighting ?? model), months: months.filter((month) => !selects(month)) },
  ];
  return [...reviews.filter((rule) => rule.months.length > 0), ...dividendChecks];
}

function changeOverrides({ overrides }: RuleBook, overlay: ScenarioChanges): RuleBook['overrides'] {
  type List = keyof NonNullable<RuleBook['overrides']>;
  const merge = (list: List, opposite: List): string[] => [
    ...(overrides?.[list] ?? []).filter((name) => !overlay[opposite]?.includes(name)),
    ...(overlay[list] ?? []),
  ];
  const merged = {
    include: merge('include', 'exclude'),
    exclude: merge('exclude', 'include'),
    includeSectors: merge('includeSectors', 'excludeSectors'),
    excludeSectors: merge('excludeSectors', 'includeSectors'),
  };
  return Object.values(merged).some((names) => names.length > 0) ? merged : overrides;
}

/** The rule book as a scenario has it. */
export function changeRules(book: RuleBook, overlay: ScenarioChanges): RuleBook {
  const moved = withDials(book, (id) => settingIn(overlay, id));
  const changed: RuleBook = {
    ...moved,
    schedule: changeSchedule(moved, overlay.reviewsPerYear),
    selection: moved.selection ?? largest(book, overlay.count),
    overrides: changeOverrides(book, overlay),
  };
  const [fault] = ruleBookFaults(changed);
  if (fault) throw new InputError(`These rules cannot hold together: ${fault.path} ${fault.message}.`);
  return changed;
}
