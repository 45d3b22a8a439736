import * as v from 'valibot';
import { fraction, whole } from '../fields';

export const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'] as const;

/** How many months before the review's month the day falls. */
const monthsBefore = v.optional(whole(0, 11));

const calendarRules = [
  v.strictObject({ kind: v.literal('last_trading_day'), monthsBefore }),
  v.strictObject({
    kind: v.literal('weekday'),
    weekday: v.picklist(WEEKDAYS),
    /** Negative counts from the month's end. */
    nth: v.picklist([1, 2, 3, 4, -1, -2, -3, -4]),
    monthsBefore,
  }),
] as const;

const DayRuleSchema = v.variant('kind', [
  ...calendarRules,
  v.strictObject({ kind: v.literal('before_effective'), tradingDays: whole(0, 120) }),
]);

export const ReviewRuleSchema = v.strictObject({
  months: v.pipe(v.array(whole(1, 12)), v.nonEmpty('needs a month')),
  selection: DayRuleSchema,
  weight: DayRuleSchema,
  pricing: DayRuleSchema,
  effective: v.variant('kind', calendarRules),
  /** If set, the review only replaces members whose dividend lapsed or fell by more than this. */
  dividendCut: v.optional(fraction),
});

export type DayRule = v.InferOutput<typeof DayRuleSchema>;
export type ReviewRule = v.InferOutput<typeof ReviewRuleSchema>;
