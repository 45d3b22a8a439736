import * as v from 'valibot';
import { fraction, isoDay, whole } from '../fields';
import { ScreenSchema } from '../screens/screen';
import { bufferEntries } from '../selection/buffer';
import { StepsSchema } from '../weighting/steps/steps';

export const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'] as const;

/** In this order: so many calendar days later, to a trading day (back, unless it rolls forward), so many trading days later. */
const shift = {
  offsetDays: v.optional(whole(-31, 31)),
  roll: v.optional(v.picklist(['back', 'forward'])),
  offsetTradingDays: v.optional(whole(-31, 31)),
};

/** How many months before the review's month the day falls. */
const monthsBefore = v.optional(whole(0, 11));

const calendarRules = [
  v.strictObject({ kind: v.literal('last_trading_day'), monthsBefore, ...shift }),
  v.strictObject({ kind: v.literal('first_trading_day'), monthsBefore, ...shift }),
  v.strictObject({
    kind: v.literal('weekday'),
    weekday: v.picklist(WEEKDAYS),
    /** Negative counts from the month's end. */
    nth: v.picklist([1, 2, 3, 4, -1, -2, -3, -4]),
    monthsBefore,
    ...shift,
  }),
] as const;

const DayRuleSchema = v.variant('kind', [
  ...calendarRules,
  v.strictObject({ kind: v.literal('before_effective'), tradingDays: whole(0, 120), ...shift }),
]);

const workEntries = {
  /** Without it, the review selects. */
  does: v.optional(v.picklist(['select', 'reweight', 'prune'])),
  /** Those that a member must pass at a prune. */
  screens: v.optional(v.array(ScreenSchema)),
  /** These two stand in for the selection's buffer and the weighting's steps. */
  ...bufferEntries,
  capping: v.optional(StepsSchema),
  /** If set, the review only replaces members whose dividend lapsed or fell by more than this. */
  dividendCut: v.optional(fraction),
};

export const ReviewRuleSchema = v.strictObject({
  months: v.pipe(v.array(whole(1, 12)), v.nonEmpty('needs a month')),
  selection: DayRuleSchema,
  weight: DayRuleSchema,
  pricing: DayRuleSchema,
  effective: v.variant('kind', calendarRules),
  ...workEntries,
});

/** A review that happens once. */
export const DatedReviewSchema = v.strictObject({
  selection: isoDay,
  weight: isoDay,
  pricing: isoDay,
  effective: isoDay,
  ...workEntries,
});

export type DayRule = v.InferOutput<typeof DayRuleSchema>;
export type ReviewRule = v.InferOutput<typeof ReviewRuleSchema>;
export type DatedReview = v.InferOutput<typeof DatedReviewSchema>;
/** What a review does, whenever it falls. */
export type ReviewWork = Pick<ReviewRule, keyof typeof workEntries>;
