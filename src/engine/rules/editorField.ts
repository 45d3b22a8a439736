import type { Unit } from '../text/numbers';
import type { Attribute, GroupRule } from './attribute';
import { joinPath } from './paths';
import { ATTRIBUTE_LABELS } from './words';

export type FactType = 'number' | 'boolean' | 'text';

/** What a data set offers to a rule that is being made. */
export interface Offer {
  readonly funds?: readonly string[];
  /** `values` are the distinct texts of a text fact. */
  readonly facts: readonly { name: string; type: FactType; values: readonly string[] }[];
  readonly attributes: Readonly<Partial<Record<Attribute, readonly string[]>>>;
}

/** New values, by their paths within the rule. */
export type Changes = Readonly<Record<string, unknown>>;

/** A kind of rule that a list may hold. */
export interface ListedKind {
  readonly menu: string;
  /** Undefined if the data has nothing for it. */
  create(offer: Offer): unknown;
  fields?(rule: never): readonly EditorField[];
}

interface Labelled {
  /** The path of its value within the rule. */
  readonly key: string;
  readonly label: string;
  readonly hint?: string;
}

/**
 * A setting of a rule, as the editor draws it. The same declaration tells the walk where a rule nests a measure,
 * and which of its values must name something in the data.
 */
export type EditorField = Labelled &
  (
    | {
        readonly type: 'number';
        readonly unit?: Unit | 'months' | 'members' | 'whole';
        /** What a blank means. Without it, the field may not be blank. */
        readonly blank?: string;
      }
    | { readonly type: 'numbers'; readonly unit?: Unit }
    | { readonly type: 'text'; readonly blank?: string }
    | { readonly type: 'date' | 'checkbox' | 'keywords' | 'tickers' | 'fund' | 'weights' }
    /** An attribute or a text fact. */
    | { readonly type: 'grouping'; readonly blank?: string }
    /** A list of rules, each of one of some kinds. `tag` tells their sliders from those of like rules elsewhere. */
    | {
        readonly type: 'rules';
        readonly noun: string;
        readonly kinds: Readonly<Record<string, ListedKind>>;
        readonly tag?: string;
      }
    | {
        readonly type: 'choice';
        readonly options: Readonly<Record<string, string>>;
        /** For a choice that is not stored as it stands. */
        readonly chosen?: string;
        choose?(option: string): Changes;
      }
    | {
        readonly type: 'fact';
        readonly holds: readonly FactType[];
        readonly blank?: string;
        choose?(name: string): Changes;
      }
    | { readonly type: 'values'; readonly of: { readonly attribute: Attribute } | { readonly fact: string } }
    /** One group of an attribute. `blank` is what it means to name none. */
    | { readonly type: 'group'; readonly attribute: Attribute; readonly blank?: string }
    | { readonly type: 'measure'; choose?(measure: unknown): Changes }
    /** A checkbox that adds or removes a part of the rule. */
    | { readonly type: 'part'; readonly fields: readonly EditorField[]; create(): unknown }
    | { readonly type: 'folded'; readonly fields: readonly EditorField[] }
    | {
        readonly type: 'rows';
        readonly noun: string;
        readonly rows: readonly (readonly EditorField[])[];
        readonly ordered?: boolean;
        readonly fewest?: number;
        create(): unknown;
      }
  );

/** The fields, and all those inside them. */
export function allFields(fields: readonly EditorField[]): EditorField[] {
  return fields.flatMap((field) => [
    field,
    ...allFields('fields' in field ? field.fields : field.type === 'rows' ? field.rows.flat() : []),
  ]);
}

/** The fields of a `GroupRule` at a path. */
export function groupFields(path: string, { attribute }: GroupRule, mustName = false): EditorField[] {
  const [key, value] = [joinPath(path, 'attribute'), joinPath(path, 'value')];
  return [
    {
      type: 'choice',
      key,
      label: 'Group by',
      options: ATTRIBUTE_LABELS,
      choose: (option) => ({ [key]: option, [value]: mustName ? '' : undefined }),
    },
    { type: 'group', key: value, label: 'Applies to', attribute, blank: mustName ? undefined : 'Each group' },
  ];
}

/** A percentage. Without `blank`, it must be given. */
export function percentField(key: string, label: string, blank?: string): EditorField {
  return { type: 'number', key, label, unit: 'fraction', blank };
}

/** A choice whose first option is stored as nothing. */
export function optionalChoice(
  key: string,
  label: string,
  options: Readonly<Record<string, string>>,
  chosen: string | undefined,
): EditorField {
  const [usual] = Object.keys(options);
  return {
    type: 'choice',
    key,
    label,
    options,
    chosen: chosen ?? usual,
    choose: (option) => ({ [key]: option === usual ? undefined : option }),
  };
}

export function orderField(key: string): EditorField {
  return {
    type: 'choice',
    key,
    label: 'Order',
    options: { highest: 'Highest first', lowest: 'Lowest first' },
  };
}
