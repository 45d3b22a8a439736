import * as v from 'valibot';
import type { Unit } from '../../../text/numbers';
import type { RuleOf } from '../../ruleKind';
import type { MeasureKind } from '../measureKind';
import type { PLAIN_MEASURES } from '../plainMeasures';

/** A number that a security has on a day. Money is in USD. */
export type Measure =
  | RuleOf<(typeof PLAIN_MEASURES)[keyof typeof PLAIN_MEASURES]>
  | { kind: 'constant'; value: number }
  | { kind: 'named'; name: string }
  | { kind: 'sum'; terms: { measure: Measure; weight: number }[] }
  | { kind: 'product'; of: Measure[] }
  | { kind: 'first_known'; of: Measure[] }
  | { kind: 'mean_known'; of: Measure[] }
  | { kind: 'ratio'; measure: Measure; over: Measure }
  | { kind: 'clip'; measure: Measure; min?: number; max?: number }
  | { kind: 'positive_score'; measure: Measure }
  | { kind: 'at_selection'; measure: Measure }
  | { kind: 'z_score'; measure: Measure; within?: string; low?: number; high?: number }
  | {
      kind: 'rank';
      measure: Measure;
      order?: 'highest' | 'lowest';
      within?: string;
      bestUnless?: Measure;
      worstUnless?: Measure;
    }
  | { kind: 'share'; measure: Measure; within?: string }
  | { kind: 'issuer_total'; measure: Measure };

export type MeasureOf = { [Kind in Measure['kind']]: Extract<Measure, { kind: Kind }> };

export interface NamedMeasure {
  readonly name: string;
  readonly measure: Measure;
}

/** What a composed measure asks of those inside it. It is passed in, because the table of all measures holds the composed. */
export interface Inner {
  readonly schema: v.GenericSchema<Measure>;
  label(measure: Measure): string;
  unit(measure: Measure): Unit;
}

export type Definitions<Kinds extends Measure['kind']> = {
  [Kind in Kinds]: Omit<MeasureKind<MeasureOf[Kind]>, 'create' | 'key'> & {
    readonly schema: v.GenericSchema<MeasureOf[Kind]>;
  };
};

/** How many measures may stand one inside another, counting through names. */
export const MOST_NESTED = 12;
