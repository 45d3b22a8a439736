import * as v from 'valibot';
import { finite, text } from '../fields';
import { factsNeeded } from '../ruleKind';
import { factLabel, factUnit } from '../words';
import { defineMeasure } from './measureKind';

/** True counts as 1 and false as 0. `missing` stands in where the fact is unknown. */
export const fact = defineMeasure(
  v.strictObject({ kind: v.literal('fact'), name: text, missing: v.optional(finite) }),
)({
  create: () => ({ kind: 'fact', name: 'free_float' }),
  label: ({ name }) => factLabel(name),
  unit: ({ name }) => factUnit(name),
  key: ({ name }) => `fact:${name}`,
  needs: ({ name, missing }) => (missing === undefined ? factsNeeded(name) : []),
  uses: ({ name }) => [name],
  fields: () => [
    // Without a label it is not drawn: the list of measures names the fact.
    { type: 'fact', key: 'name', label: '', holds: ['number', 'boolean'] },
    { type: 'number', key: 'missing', label: 'If missing, count as', blank: 'Left out' },
  ],
});
