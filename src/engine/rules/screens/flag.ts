import * as v from 'valibot';
import { capitalised } from '../../text/capitalised';
import { text } from '../fields';
import { factsNeeded } from '../ruleKind';
import { factLabel } from '../words';
import { defineScreen, switches } from './screenKind';

export const flag = defineScreen(
  v.strictObject({ kind: v.literal('flag'), fact: text, mustBe: v.boolean(), ...switches }),
)({
  menu: 'A yes-or-no fact',
  create({ facts }) {
    const first = facts.find(({ type }) => type === 'boolean');
    return first && { kind: 'flag', fact: first.name, mustBe: false };
  },
  phrase: ({ fact, mustBe }) => capitalised(`${mustBe ? '' : 'not '}${factLabel(fact)}`),
  // A blank is no, except that a company is relevant until marked otherwise.
  needs: ({ fact, mustBe }) => (mustBe && fact !== 'theme_relevant' ? factsNeeded(fact) : []),
  fields: ({ mustBe }) => [
    { type: 'fact', key: 'fact', label: 'Fact', holds: ['boolean', 'number'] },
    {
      type: 'choice',
      key: 'mustBe',
      label: 'Must be',
      options: { yes: 'Yes', no: 'No' },
      chosen: mustBe ? 'yes' : 'no',
      choose: (option) => ({ mustBe: option === 'yes' }),
    },
  ],
});
