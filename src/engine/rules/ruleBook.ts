import * as v from 'valibot';
import { isoDay, positive, text, whole } from './fields';
import { MeasureSchema } from './measures/measure';
import { DatedReviewSchema, ReviewRuleSchema } from './schedule/schedule';
import { ScreenSchema } from './screens/screen';
import { SelectionSchema } from './selection/selection';
import { ThemeSchema } from './theme';
import { WeightingSchema } from './weighting/weighting';
import { OverridesSchema } from './overrides';
import { UniverseSchema } from './universe';
import { NamedMeasuresSchema } from './measures/composed/namedMeasures';
import { OverlaysSchema } from './overlays/overlays';
import { TriggerSchema } from './schedule/trigger';
import { TopUpSchema } from './selection/topUp';

export const RULE_BOOK_VERSION = 1;

/** Price return, gross total return and net total return. */
export const VARIANTS = ['pr', 'gtr', 'ntr'] as const;
export type Variant = (typeof VARIANTS)[number];

const leaving = ['remove', 'stay', 'freeze', 'run_off', 'replace'] as const;

const TreatmentsSchema = v.strictObject({
  dividend: v.picklist(['divisor', 'points']),
  specialDividend: v.picklist(['divisor', 'keep_weight', 'as_dividend']),
  rights: v.picklist(['take_up', 'keep_weight', 'skip']),
  spinOff: v.picklist(['drop', 'add', 'keep_weight', 'brief']),
  unpricedSpinOff: v.picklist(['add', 'brief']),
  takeover: v.picklist([...leaving, 'swap']),
  delisting: v.picklist(leaving),
  suspension: v.picklist(leaving),
  bankruptcy: v.picklist(leaving),
  shareChange: v.picklist(['follow', 'ignore']),
});

export const RuleBookSchema = v.strictObject({
  version: v.literal(RULE_BOOK_VERSION),
  name: text,
  description: v.optional(v.string()),
  headline: v.picklist(VARIANTS),
  currency: v.pipe(v.string('must be text'), v.regex(/^[A-Z]{3}$/, 'must be an ISO code such as USD')),
  /** The launch. Without a date, the first day that the data allows. */
  base: v.strictObject({ value: positive, date: v.optional(isoDay) }),
  /** The provider's own base days and values, to rebase to. */
  officialBases: v.optional(
    v.array(
      v.strictObject({
        date: isoDay,
        value: v.optional(positive),
        variant: v.optional(v.picklist(VARIANTS)),
      }),
    ),
  ),
  decimals: v.strictObject({ level: whole(0, 12), divisor: v.optional(whole(0, 12)) }),
  /** Without it, the NYSE's. */
  calendar: v.optional(v.picklist(['nyse', 'weekdays', 'data', 'nyse_from_1990'])),
  schedule: v.array(ReviewRuleSchema),
  datedReviews: v.optional(v.array(DatedReviewSchema)),
  trigger: v.optional(TriggerSchema),
  universe: UniverseSchema,
  theme: v.optional(ThemeSchema),
  measures: v.optional(NamedMeasuresSchema),
  screens: v.array(ScreenSchema),
  onePerIssuer: v.optional(MeasureSchema),
  /** Without it, everything that passes is taken. */
  selection: v.optional(SelectionSchema),
  topUp: v.optional(TopUpSchema),
  overrides: v.optional(OverridesSchema),
  weighting: WeightingSchema,
  treatments: TreatmentsSchema,
  overlays: v.optional(OverlaysSchema),
});

export type RuleBook = v.InferOutput<typeof RuleBookSchema>;
export type Treatments = v.InferOutput<typeof TreatmentsSchema>;

export const CALENDAR_NAMES: Readonly<Record<NonNullable<RuleBook['calendar']>, string>> = {
  nyse: 'the days on which the NYSE is open',
  weekdays: 'all weekdays',
  data: 'the days on which the data has a close',
  nyse_from_1990: 'the days on which the NYSE is open, from 1990 on',
};
