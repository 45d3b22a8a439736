import { InputError } from '../InputError';
import type { Measure } from '../rules/measure';
import { ruleBookFaults } from '../rules/parseRuleBook';
import type { RuleBook, Selection, Weighting } from '../rules/ruleBook';
import type { ReviewRule } from '../rules/schedule/schedule';
import type { ScenarioChanges } from './scenario';
import { screenThreshold } from './screenThreshold';

const SAME_DAY = { kind: 'before_effective', tradingDays: 0 } as const;
const YEAR_END_REVIEW: ReviewRule = {
  months: [12],
  selection: SAME_DAY,
  weight: SAME_DAY,
  pricing: SAME_DAY,
  effective: { kind: 'last_trading_day' },
};

/** The most that any one member may weigh. */
export function highestCap({ cap = 1, tiers = [] }: Weighting): number {
  return Math.max(cap, ...tiers);
}

export function reviewsPerYear({ schedule }: RuleBook): number {
  return schedule.filter(isFullReview).reduce((sum, rule) => sum + new Set(rule.months).size, 0);
}

export function isSectorCap({
  attribute,
  value,
  whenShort,
}: NonNullable<Weighting['groupCaps']>[0]): boolean {
  return attribute === 'sector' && value === undefined && !whenShort;
}

function isFullReview(rule: ReviewRule): boolean {
  return rule.dividendCut === undefined;
}

function changeWeighting(weighting: Weighting, { cap, floor, sectorCap }: ScenarioChanges): Weighting {
  const changed = { ...weighting };
  if (cap !== undefined) {
    // A lower cap cuts off the tiers above it; a higher one lifts every tier by as much.
    const lift = Math.max(0, cap - highestCap(weighting));
    const move = (limit: number): number => (cap === 1 ? 1 : Math.min(cap, limit + lift));
    changed.cap = weighting.tiers?.length ? move(weighting.cap ?? 1) : cap;
    changed.tiers = weighting.tiers?.map(move);
  }
  if (floor !== undefined) changed.floor = floor;
  if (sectorCap !== undefined) {
    const others = (weighting.groupCaps ?? []).filter((group) => !isSectorCap(group));
    changed.groupCaps = [...others, { attribute: 'sector', cap: sectorCap }];
  }
  return changed;
}

/** Ranks and limits scale with the count: a buffer that keeps the top 65 would undo a count of 20. */
function changeCount(selection: Selection, count: number): Selection {
  const scale = (rank: number): number => Math.ceil((rank * count) / selection.count);
  const { pool, buffer, limits } = selection;
  return {
    ...selection,
    count,
    pool: pool && scale(pool),
    buffer: buffer && { ...buffer, stay: scale(buffer.stay), enter: buffer.enter && scale(buffer.enter) },
    limits: limits?.map((limit) => ({ ...limit, count: scale(limit.count) })),
  };
}

/** What "the largest" means in a rule book that ranks nothing. */
export function sizeMeasure({ weighting: { scheme } }: RuleBook): Measure {
  return scheme.kind === 'measure' ? scheme.measure : { kind: 'market_cap' };
}

function changeSelection(book: RuleBook, count: number | undefined): Selection | undefined {
  if (count === undefined) return book.selection;
  if (book.selection) return changeCount(book.selection, count);
  return { rankBy: [{ measure: sizeMeasure(book), order: 'highest' }], count };
}

function changeSchedule(book: RuleBook, perYear: number | undefined): ReviewRule[] {
  if (perYear === undefined || perYear === reviewsPerYear(book)) return book.schedule;
  if (perYear === 0) return [];
  const model = book.schedule.find(isFullReview) ?? YEAR_END_REVIEW;
  const anchor = Math.max(...model.months);
  const months = Array.from({ length: perYear }, (_, n) => ((anchor - 1 + (n * 12) / perYear) % 12) + 1);
  const dividendChecks = book.schedule
    .filter((rule) => !isFullReview(rule))
    .map((rule) => ({ ...rule, months: rule.months.filter((month) => !months.includes(month)) }))
    .filter((rule) => rule.months.length > 0);
  return [{ ...model, months: months.sort((a, b) => a - b) }, ...dividendChecks];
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
  const changed: RuleBook = {
    ...book,
    schedule: changeSchedule(book, overlay.reviewsPerYear),
    screens: book.screens.map((screen) => {
      const threshold = screenThreshold(screen);
      const move = overlay.thresholds?.find((moved) => moved.screen === threshold?.key);
      return threshold && move ? threshold.moveTo(move.value) : screen;
    }),
    selection: changeSelection(book, overlay.count),
    overrides: changeOverrides(book, overlay),
    weighting: changeWeighting(book.weighting, overlay),
  };
  const [fault] = ruleBookFaults(changed);
  if (fault) throw new InputError(`These rules cannot hold together: ${fault.path} ${fault.message}.`);
  return changed;
}
