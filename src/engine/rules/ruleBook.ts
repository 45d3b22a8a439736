import * as v from 'valibot';
import { count, finite, fraction, isoDay, positive, positiveFraction, text, whole } from './fields';
import { MeasureSchema } from './measure';
import { ReviewRuleSchema } from './schedule/schedule';
import { ATTRIBUTES, ScreenSchema } from './screen';

export const RULE_BOOK_VERSION = 1;

/** Price return, gross total return and net total return. */
export const VARIANTS = ['pr', 'gtr', 'ntr'] as const;
export type Variant = (typeof VARIANTS)[number];

/** With a `value`, the one group that has it; without, each group of the attribute. */
const group = { attribute: v.picklist(ATTRIBUTES), value: v.optional(text) };
const symbols = v.array(text);

const UniverseSchema = v.variant('kind', [
  v.strictObject({ kind: v.literal('all') }),
  /** The data set's list of members if it has one, otherwise all. */
  v.strictObject({ kind: v.literal('members') }),
  v.strictObject({ kind: v.literal('list'), symbols: v.pipe(symbols, v.nonEmpty('needs a ticker')) }),
]);

const SelectionSchema = v.strictObject({
  /** Later measures break ties. */
  rankBy: v.pipe(
    v.array(v.strictObject({ measure: MeasureSchema, order: v.picklist(['highest', 'lowest']) })),
    v.nonEmpty('needs a measure'),
  ),
  count,
  /** Securities for which this is above 0 are taken whatever their rank. */
  always: v.optional(MeasureSchema),
  /** Only this many of the best ranked can be chosen. */
  pool: v.optional(count),
  /** Members ranked `stay` or better stay; others ranked `enter` or better enter. */
  buffer: v.optional(v.strictObject({ stay: count, enter: v.optional(count), holdCount: v.boolean() })),
  limits: v.optional(v.array(v.strictObject({ ...group, count }))),
});

const WeightingSchema = v.strictObject({
  scheme: v.variant('kind', [
    v.strictObject({ kind: v.literal('equal') }),
    /** One share of each member. Caps and tilts do not apply. */
    v.strictObject({ kind: v.literal('price') }),
    v.strictObject({ kind: v.literal('measure'), measure: MeasureSchema }),
    v.strictObject({
      kind: v.literal('fixed'),
      weights: v.array(v.strictObject({ symbol: text, weight: positive })),
    }),
  ]),
  /** Each multiplies a member's size before capping. */
  tilts: v.optional(
    v.array(
      v.variant('kind', [
        v.strictObject({ kind: v.literal('measure'), measure: MeasureSchema, power: finite }),
        v.strictObject({
          kind: v.literal('group'),
          attribute: group.attribute,
          value: text,
          factor: positive,
        }),
      ]),
    ),
  ),
  cap: v.optional(positiveFraction),
  /** Caps for the largest members, in order of size; `cap` holds for the rest. */
  tiers: v.optional(v.array(positiveFraction)),
  floor: v.optional(fraction),
  groupCaps: v.optional(
    /** `whenShort` applies the cap only if fewer than the selection's count qualify. */
    v.array(v.strictObject({ ...group, cap: positiveFraction, whenShort: v.optional(v.boolean()) })),
  ),
});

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
  schedule: v.array(ReviewRuleSchema),
  universe: UniverseSchema,
  /** Scored by `fact` where the data set has it, otherwise by counting `keywords` in company texts. */
  theme: v.optional(v.strictObject({ keywords: v.array(text), fact: v.optional(text) })),
  screens: v.array(ScreenSchema),
  /** Of an issuer's securities that pass the screens, keep the highest by this measure. */
  onePerIssuer: v.optional(MeasureSchema),
  /** Without it, everything that passes is taken. */
  selection: v.optional(SelectionSchema),
  /** Standing committee decisions, which override the rules at every review. */
  overrides: v.optional(
    v.strictObject({
      include: v.optional(symbols),
      exclude: v.optional(symbols),
      includeSectors: v.optional(v.array(text)),
      excludeSectors: v.optional(v.array(text)),
    }),
  ),
  weighting: WeightingSchema,
  treatments: TreatmentsSchema,
});

export type RuleBook = v.InferOutput<typeof RuleBookSchema>;
export type Selection = v.InferOutput<typeof SelectionSchema>;
export type Weighting = v.InferOutput<typeof WeightingSchema>;
export type Treatments = v.InferOutput<typeof TreatmentsSchema>;
