import * as v from 'valibot';
import { capitalised } from '../../text/capitalised';
import { listText } from '../../text/lists';
import type { EditorField, Offer } from '../editorField';
import { text } from '../fields';
import type { Defined, RuleKind } from '../ruleKind';

export interface ScreenKind<Rule> extends RuleKind<Rule> {
  /** Its name in the menu of screens to add. */
  readonly menu: string;
  /** With sensible first settings. Undefined if the data has nothing for it. */
  create(offer: Offer): Rule | undefined;
  /** What it asks for, as a short phrase without a full stop. `most` shortens long lists. */
  phrase(screen: Rule, most: number): string;
}

export const switches = {
  /** A screen that is switched off stays in the rule book and passes everything. */
  off: v.optional(v.boolean()),
  /** The top-up may take a security that fails it. */
  waived: v.optional(v.boolean()),
};

/** In two calls, so that the schema alone settles the type. */
export function defineScreen<Schema extends v.GenericSchema<{ off?: boolean }>>(
  schema: Schema,
): (kind: ScreenKind<v.InferOutput<Schema>>) => Defined<Schema, typeof kind> {
  return (kind) => ({
    schema,
    use: (screen) => `the screen “${kind.phrase(screen, 3)}”`,
    sentences: (screen) => [`${kind.phrase(screen, Infinity)}${screen.off ? ' (switched off)' : ''}.`],
    removals: (screen) => [
      { kind: 'Screen', label: kind.phrase(screen, 3), without: { ...screen, off: true } },
    ],
    ...kind,
  });
}

/** What the screens on a list of values have in common. */
export const amongEntries = {
  test: v.picklist(['in', 'not_in']),
  values: v.pipe(v.array(text), v.nonEmpty('needs a value')),
};

export const amongField: EditorField = {
  type: 'choice',
  key: 'test',
  label: 'Test',
  options: { in: 'Is one of', not_in: 'Is not one of' },
};

export function amongPhrase(
  subject: string,
  test: 'in' | 'not_in',
  values: readonly string[],
  most: number,
): string {
  return `${capitalised(subject)} is ${test === 'in' ? '' : 'not '}${listText(values, { most, conjunction: 'or' })}`;
}
