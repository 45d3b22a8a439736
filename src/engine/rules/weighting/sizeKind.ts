import * as v from 'valibot';
import type { Offer } from '../editorField';
import type { Defined, RuleKind } from '../ruleKind';

/** A scheme, which gives each member its size, or a tilt, which multiplies it. */
export interface SizeKind<Rule> extends RuleKind<Rule> {
  /** Its name in the editor's list. */
  readonly menu: string;
  /** `listed` are the tickers of the rule book's own list, if it has one. */
  create(offer: Offer, listed: readonly string[]): Rule;
  /** What a security must have for it to give a size. */
  noun?(rule: Rule): string;
}

/** In two calls, so that the schema alone settles the type. */
export function defineSize<Schema extends v.GenericSchema>(
  schema: Schema,
): (kind: SizeKind<v.InferOutput<Schema>>) => Defined<Schema, typeof kind> {
  return (kind) => ({ schema, use: () => 'the weighting', ...kind });
}
