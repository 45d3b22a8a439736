import * as v from 'valibot';
import type { Unit } from '../../text/numbers';
import type { EditorField, Offer } from '../editorField';
import type { Comparison } from '../meets';
import type { Defined, RuleKind } from '../ruleKind';

export interface MeasureKind<Rule> extends RuleKind<Rule> {
  /** Its name in the editor's list. A fact has none: the data's own facts are listed. */
  readonly menu?: string;
  /** The first settings of a screen on it. Without them, above 0. */
  readonly usual?: { readonly test: Comparison; readonly value: number };
  create(offer: Offer): Rule;
  /** In lower case unless it is a name, to stand inside a sentence. */
  label(measure: Rule): string;
  unit(measure: Rule): Unit;
  /** Tells it from every other measure. Saved scenarios hold it, so its form must not change. */
  key(measure: Rule): string;
  /** Facts that it reads where they are known, and does without elsewhere. */
  uses?(measure: Rule): readonly string[];
}

/** In two calls, so that the schema alone settles the type. */
export function defineMeasure<Schema extends v.GenericSchema>(
  schema: Schema,
): (kind: MeasureKind<v.InferOutput<Schema>>) => Defined<Schema, typeof kind> {
  return (kind) => ({ schema, ...kind });
}

/** What every measure over a window of months has in common. */
export const overMonths = {
  key: (measure: { kind: string; months: number }): string => `${measure.kind}:${measure.months}`,
  lookBack: (measure: { months: number }): number => measure.months,
  fields: (): EditorField[] => [{ type: 'number', key: 'months', label: 'Over', unit: 'months' }],
};
