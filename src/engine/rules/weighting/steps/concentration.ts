import * as v from 'valibot';
import { percentText } from '../../../text/numbers';
import { percentField, type EditorField } from '../../editorField';
import { count, positiveFraction } from '../../fields';
import type { FromEntries, Remark } from '../../ruleKind';
import { unit, unitField, unitNoun, unitsNoun } from '../../unit';
import { defineStep, stepDial } from './stepKind';

/** The large units are those `above` a weight, or so many of the `largest`. Together they may not pass the limit, or `reach` it. */
const largeEntries = {
  unit,
  above: v.optional(positiveFraction),
  largest: v.optional(count),
  limit: positiveFraction,
  reach: v.optional(v.boolean()),
};

export type Concentration = FromEntries<typeof largeEntries>;

export function largeText(step: Concentration): string {
  return step.above === undefined
    ? `the ${step.largest} largest ${unitsNoun(step)}`
    : `the ${unitsNoun(step)} above ${percentText(step.above)}`;
}

const breachText = (step: Concentration): string =>
  `${largeText(step)} together ${step.reach ? 'reach' : 'pass'} ${percentText(step.limit)}`;

const limitTitle = (step: Concentration): string =>
  `${percentText(step.limit)} limit on ${largeText(step).replace('the ', '')}`;

const largeFault = ({ above, largest }: Concentration): Remark =>
  (above === undefined) === (largest === undefined) && [
    'above',
    'must be given, or else a number of the largest, but not both',
  ];

const idle = ({ limit, reach }: Concentration): Remark[] => [
  limit === 1 && !reach && ['limit', 'weights never pass 100% together'],
];

function largeFields(step: Concentration): EditorField[] {
  const isCounted = step.largest !== undefined;
  return [
    unitField(step),
    {
      type: 'choice',
      key: 'large',
      label: 'The large are',
      options: { above: 'Above a weight', largest: 'The largest few' },
      chosen: isCounted ? 'largest' : 'above',
      choose: (option) =>
        option === 'above' ? { above: 0.05, largest: undefined } : { above: undefined, largest: 5 },
    },
    isCounted
      ? { type: 'number', key: 'largest', label: 'How many', unit: 'whole' }
      : percentField('above', 'Large above'),
    {
      type: 'choice',
      key: 'reach',
      label: 'When together they',
      options: { pass: 'Pass', reach: 'Reach' },
      chosen: step.reach ? 'reach' : 'pass',
      choose: (option) => ({ reach: option === 'reach' || undefined }),
    },
    percentField('limit', 'Limit'),
  ];
}

export const scale = defineStep(
  v.strictObject({
    kind: v.literal('scale'),
    ...largeEntries,
    to: positiveFraction,
    othersCap: v.optional(positiveFraction),
  }),
)({
  menu: 'Scale the large down',
  create: () => ({ kind: 'scale', above: 0.045, limit: 0.48, to: 0.4 }),
  phrase: (step) =>
    `if ${breachText(step)}, they are scaled to ${percentText(step.to)}${step.othersCap ? `, with the others capped at ${percentText(step.othersCap)}` : ''}`,
  title: limitTitle,
  faults: (step) => [largeFault(step), step.to > step.limit && ['to', 'must not be above the limit']],
  idle,
  dials: (step) => stepDial(step, 'limit', `Limit on ${largeText(step)}`, 'to'),
  fields: (step) => [
    ...largeFields(step),
    percentField('to', 'Scale them to'),
    percentField('othersCap', 'Cap the others at', 'The smallest large'),
  ],
});

export const cut = defineStep(
  v.strictObject({ kind: v.literal('cut'), ...largeEntries, to: positiveFraction }),
)({
  menu: 'Cut the smallest of the large',
  create: () => ({ kind: 'cut', above: 0.05, limit: 0.5, to: 0.045 }),
  phrase: (step) => `while ${breachText(step)}, the smallest of them is cut to ${percentText(step.to)}`,
  title: limitTitle,
  faults: (step) => [
    largeFault(step),
    step.to > (step.above ?? 1) && ['to', 'must not be above the weight that counts as large'],
  ],
  idle,
  dials: (step) => stepDial(step, 'limit', `Limit on ${largeText(step)}`),
  fields: (step) => [...largeFields(step), percentField('to', 'Cut the smallest to')],
});

export const closest = defineStep(
  v.strictObject({
    kind: v.literal('closest'),
    unit,
    cap: positiveFraction,
    threshold: positiveFraction,
    limit: positiveFraction,
  }),
)({
  menu: 'Closest weights within limits',
  create: () => ({ kind: 'closest', unit: 'issuer', cap: 0.09, threshold: 0.045, limit: 0.36 }),
  phrase: (step) =>
    `weights move as little as they can so that no ${unitNoun(step)} is above ${percentText(step.cap)}, and those above ${percentText(step.threshold)} weigh at most ${percentText(step.limit)} together`,
  title: (step) =>
    `${percentText(step.cap)} cap and ${percentText(step.limit)} limit on large ${unitsNoun(step)}`,
  faults: (step) => [step.threshold > step.cap && ['threshold', 'must not be above the cap']],
  dials: (step) => [
    ...stepDial(step, 'cap', `Cap per ${unitNoun(step)}`, 'threshold'),
    ...stepDial(step, 'limit', `Limit on the large ${unitsNoun(step)} together`),
  ],
  fields: (step) => [
    unitField(step),
    percentField('cap', 'Cap at'),
    percentField('threshold', 'Large above'),
    percentField('limit', 'Limit on the large'),
  ],
});
