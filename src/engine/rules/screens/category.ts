import * as v from 'valibot';
import { text } from '../fields';
import { factsNeeded } from '../ruleKind';
import { factLabel } from '../words';
import { amongEntries, amongField, amongPhrase, defineScreen, switches } from './screenKind';

/** A fact whose values are text, such as a rating. */
export const category = defineScreen(
  v.strictObject({ kind: v.literal('category'), fact: text, ...amongEntries, ...switches }),
)({
  menu: 'A fact with text values',
  create({ facts }) {
    const first = facts.find(({ type }) => type === 'text');
    return first && { kind: 'category', fact: first.name, test: 'in', values: first.values.slice(0, 1) };
  },
  phrase: ({ fact, test, values }, most) => amongPhrase(factLabel(fact), test, values, most),
  needs: ({ fact, test }) => (test === 'in' ? factsNeeded(fact) : []),
  fields: ({ fact }) => [
    {
      type: 'fact',
      key: 'fact',
      label: 'Fact',
      holds: ['text'],
      choose: (name) => ({ fact: name, values: [] }),
    },
    amongField,
    { type: 'values', key: 'values', label: 'Values', of: { fact } },
  ],
});
