import * as v from 'valibot';
import type { Security } from '../data/market/market';
import type { Unit } from '../text/numbers';
import type { Attribute } from './attribute';
import type { EditorField } from './editorField';

/** Something that a rule reads from a data set. A security meets a need for `facts` with any one of them. */
export type Input =
  | { readonly kind: 'facts'; readonly names: readonly string[] }
  | { readonly kind: 'attribute'; readonly attribute: Attribute }
  | { readonly kind: 'volumes' | 'dividends' | 'beta' | 'theme' };

export function factsNeeded(...names: string[]): Input[] {
  return [{ kind: 'facts', names }];
}

/** Whatever is not text is left out. */
export type Sentence = string | false | undefined;

/** Something to say of the field at a path within a rule. */
export type Remark = readonly [key: string, message: string] | false | undefined;

/** A number of a rule that a scenario can move. */
export interface Dial<Rule> {
  /** Saved scenarios hold it, so its form must not change. */
  readonly id: 'cap' | 'floor' | 'sectorCap' | 'count' | `screen:${string}`;
  readonly label: string;
  readonly unit: Unit | 'count';
  readonly value: number;
  /** Which stops its slider has. A `minimum` or `maximum` spans the values of the rule's own measure. */
  readonly scale: 'cap' | 'floor' | 'groupCap' | 'count' | 'share' | 'minimum' | 'maximum' | 'around';
  moveTo(value: number): Rule;
}

/** A rule, or a part of one, that can be switched off to see what it costs. */
export interface Removal<Rule> {
  readonly kind: 'Screen' | 'Buffer' | 'Cap' | 'Selection' | 'Overlay';
  readonly label: string;
  readonly without: Rule | undefined;
}

/** What a rule has to work on, as far as that decides whether it can ever take effect. */
export interface Scope {
  /** The securities that the rule book could ever choose. */
  readonly candidates: readonly Security[];
  readonly hasReviews: boolean;
  readonly isRanked: boolean;
  /** The number of members, if the rule book sets one. */
  readonly count?: number;
}

/** All that is known of a kind of rule without calculating. Its sibling file evaluates and explains it. */
export interface RuleKind<Rule> {
  /** What it makes of a security depends on the others that it is set beside. */
  readonly isRelative?: boolean;
  fields?(rule: Rule): readonly EditorField[];
  /** Beyond those of the measures in its fields. So is `lookBack`, in months. */
  needs?(rule: Rule): readonly Input[];
  lookBack?(rule: Rule): number;
  /** How readiness and warnings refer to it, or to the field at a key: "the ranking". */
  use?(rule: Rule, key: string): string;
  sentences?(rule: Rule): readonly Sentence[];
  /** Settings that are each valid but cannot hold together. */
  faults?(rule: Rule): readonly Remark[];
  /** Settings that are valid, but can have no effect. */
  idle?(rule: Rule, scope: Scope): readonly Remark[];
  dials?(rule: Rule): readonly Dial<Rule>[];
  removals?(rule: Rule): readonly Removal<Rule>[];
}

export type Defined<Schema extends v.GenericSchema, Kind> = Kind & { readonly schema: Schema };

/** The type of the rules that a definition describes. */
export type RuleOf<Definition extends { readonly schema: v.GenericSchema }> = v.InferOutput<
  Definition['schema']
>;

/** A table of definitions, each under the `kind` that its schema has. */
export type ByKind<Table> = { [Kind in keyof Table]: Defined<v.GenericSchema<{ kind: Kind }>, object> };

/** The type of the part of a rule that some of its schema's entries describe. */
export type FromEntries<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;
