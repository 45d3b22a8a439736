import * as v from 'valibot';
import { finite, text } from '../fields';
import { factsNeeded } from '../ruleKind';
import { factLabel } from '../words';
import { defineMeasure } from './measureKind';

const inSentence = (label: string): string =>
  label.replace(/^[A-Z](?=[a-z ]*$)/, (initial) => initial.toLowerCase());

/** A sum of facts times points. A missing fact adds nothing. */
export const score = defineMeasure(
  v.strictObject({
    kind: v.literal('score'),
    label: text,
    terms: v.pipe(v.array(v.strictObject({ fact: text, points: finite })), v.nonEmpty('needs a fact')),
  }),
)({
  menu: 'A score from several facts',
  create: ({ facts }) => ({
    kind: 'score',
    label: 'Score',
    terms: [{ fact: facts.find(({ type }) => type !== 'text')?.name ?? 'free_float', points: 1 }],
  }),
  label: ({ label }) => inSentence(label),
  unit: () => 'number',
  key: ({ label }) => `score:${label}`,
  needs: ({ terms }) => factsNeeded(...terms.map(({ fact }) => fact)),
  sentences({ label, terms }) {
    const parts = terms.map(({ fact, points }) => `${points === 1 ? '' : `${points} × `}${factLabel(fact)}`);
    return [`The ${inSentence(label)} is ${parts.join(' + ')}.`];
  },
  idle: ({ terms }) =>
    terms.map(
      ({ fact, points }, k) => points === 0 && [`terms.${k}.points`, `${factLabel(fact)} scores 0 points`],
    ),
  fields: ({ label, terms }) => [
    {
      type: 'folded',
      key: '',
      label: `How “${label}” is made up`,
      fields: [
        { type: 'text', key: 'label', label: 'Name of the score' },
        {
          type: 'rows',
          key: 'terms',
          label: '',
          noun: 'fact',
          fewest: 1,
          create: () => ({ ...terms[0], points: 1 }),
          rows: terms.map((_, k) => [
            { type: 'fact', key: `terms.${k}.fact`, label: 'Fact', holds: ['number', 'boolean'] },
            { type: 'number', key: `terms.${k}.points`, label: 'Points' },
          ]),
        },
      ],
    },
  ],
});
