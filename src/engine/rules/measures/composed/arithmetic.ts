import * as v from 'valibot';
import { listText } from '../../../text/lists';
import { settingText, type Unit } from '../../../text/numbers';
import type { EditorField } from '../../editorField';
import { finite, text } from '../../fields';
import type { Definitions, Inner, Measure } from './measureTree';

export const parts = (...keys: string[]): EditorField[] =>
  keys.map((key) => ({ type: 'measure', key, label: '' }));

const listed = ({ of }: { of: Measure[] }): EditorField[] => parts(...of.map((_, k) => `of.${k}`));

/** A label that can stand beside an operator. */
export function operand({ label }: Inner, measure: Measure): string {
  return ['sum', 'product', 'ratio', 'clip'].includes(measure.kind) ? `(${label(measure)})` : label(measure);
}

type Kinds =
  | 'constant'
  | 'named'
  | 'sum'
  | 'product'
  | 'ratio'
  | 'clip'
  | 'first_known'
  | 'mean_known'
  | 'positive_score'
  | 'at_selection';

/** The measures that work on one security's own numbers. */
export function arithmetic(inner: Inner): Definitions<Kinds> {
  const { schema: measure, label, unit } = inner;
  const of = v.pipe(v.array(measure), v.nonEmpty('needs a measure'));
  const unitsOf = (measures: Measure[]): Unit[] =>
    measures.filter(({ kind }) => kind !== 'constant').map(unit);
  const sharedUnit = (measures: Measure[]): Unit => {
    const units = new Set(unitsOf(measures));
    return units.size === 1 ? [...units][0] : 'number';
  };
  return {
    constant: {
      schema: v.strictObject({ kind: v.literal('constant'), value: finite }),
      label: ({ value }) => settingText(value, 'number'),
      unit: () => 'number',
    },
    named: {
      schema: v.strictObject({ kind: v.literal('named'), name: text }),
      label: ({ name }) => name.replaceAll('_', ' '),
      unit: () => 'number',
    },
    sum: {
      schema: v.strictObject({
        kind: v.literal('sum'),
        terms: v.pipe(v.array(v.strictObject({ measure, weight: finite })), v.nonEmpty('needs a measure')),
      }),
      label: ({ terms }) =>
        terms
          .map(({ measure: term, weight }, k) => {
            const sign = weight < 0 ? (k === 0 ? '−' : ' − ') : k === 0 ? '' : ' + ';
            return `${sign}${Math.abs(weight) === 1 ? '' : `${Math.abs(weight)} × `}${operand(inner, term)}`;
          })
          .join(''),
      unit: ({ terms }) => sharedUnit(terms.map((term) => term.measure)),
      fields: ({ terms }) => parts(...terms.map((_, k) => `terms.${k}.measure`)),
      idle: ({ terms }) =>
        terms.map(
          (term, k) =>
            term.weight === 0 && [`terms.${k}.weight`, `${label(term.measure)} is multiplied by 0`],
        ),
    },
    product: {
      schema: v.strictObject({ kind: v.literal('product'), of }),
      label: (rule) => rule.of.map((factor) => operand(inner, factor)).join(' × '),
      unit: (rule) => (unitsOf(rule.of).filter((each) => each === 'usd').length === 1 ? 'usd' : 'number'),
      fields: listed,
    },
    ratio: {
      schema: v.strictObject({ kind: v.literal('ratio'), measure, over: measure }),
      label: (rule) => `${operand(inner, rule.measure)} ÷ ${operand(inner, rule.over)}`,
      unit: (rule) => (rule.over.kind === 'constant' ? unit(rule.measure) : 'number'),
      fields: () => parts('measure', 'over'),
    },
    clip: {
      schema: v.strictObject({
        kind: v.literal('clip'),
        measure,
        min: v.optional(finite),
        max: v.optional(finite),
      }),
      label({ measure: clipped, min, max }) {
        const bound = (word: string, value?: number): string[] =>
          value === undefined ? [] : [`${word} ${settingText(value, unit(clipped))}`];
        const bounds = listText([...bound('at least', min), ...bound('at most', max)]);
        return bounds ? `${operand(inner, clipped)}, held to ${bounds}` : label(clipped);
      },
      unit: (rule) => unit(rule.measure),
      fields: () => parts('measure'),
      faults: ({ min = -Infinity, max = Infinity }) => [
        min > max && ['min', 'must not have a minimum above its maximum'],
      ],
      idle: ({ min, max }) => [min === undefined && max === undefined && ['min', 'a clip has no bounds']],
    },
    first_known: {
      schema: v.strictObject({ kind: v.literal('first_known'), of }),
      label: (rule) => `first known of (${rule.of.map(label).join('; ')})`,
      unit: (rule) => sharedUnit(rule.of),
      fields: listed,
    },
    mean_known: {
      schema: v.strictObject({ kind: v.literal('mean_known'), of }),
      label: (rule) => `mean of those known of (${rule.of.map(label).join('; ')})`,
      unit: (rule) => sharedUnit(rule.of),
      fields: listed,
    },
    positive_score: {
      schema: v.strictObject({ kind: v.literal('positive_score'), measure }),
      label: (rule) => `positive score of ${operand(inner, rule.measure)}`,
      unit: () => 'number',
      fields: () => parts('measure'),
      sentences: () => ['The positive score of z is 1 + z above 0, and otherwise 1 ÷ (1 − z).'],
    },
    at_selection: {
      schema: v.strictObject({ kind: v.literal('at_selection'), measure }),
      label: (rule) => `${operand(inner, rule.measure)} on the selection day`,
      unit: (rule) => unit(rule.measure),
      fields: () => parts('measure'),
    },
  };
}
