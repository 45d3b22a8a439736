import * as v from 'valibot';
import { counted, percentText } from '../../text/numbers';
import { percentField } from '../editorField';
import { positiveFraction, whole } from '../fields';
import type { Dial, RuleKind } from '../ruleKind';
import { aUnit, unit, unitField, unitNoun, unitsNoun } from '../unit';

/** Starts a reweighting at a close at which a unit is above `max`, or the units `above` one weight together pass `limit`. */
export const TriggerSchema = v.strictObject({
  unit,
  max: v.optional(positiveFraction),
  above: v.optional(positiveFraction),
  limit: v.optional(positiveFraction),
  /** From that close to the effective day. */
  tradingDays: whole(0, 60),
});

export type Trigger = v.InferOutput<typeof TriggerSchema>;

function conditionText(rule: Trigger): string {
  const { max, above, limit } = rule;
  return [
    max && `${aUnit(rule)} is above ${percentText(max)}`,
    above &&
      limit &&
      `the ${unitsNoun(rule)} above ${percentText(above)} together pass ${percentText(limit)}`,
  ]
    .filter(Boolean)
    .join(', or ');
}

function dial(rule: Trigger, key: 'max' | 'limit', label: string): Dial<Trigger>[] {
  const value = rule[key];
  return value === undefined
    ? []
    : [
        {
          id: `screen:trigger ${key}`,
          label,
          unit: 'fraction',
          value,
          scale: 'around',
          moveTo: (to) => ({ ...rule, [key]: to }),
        },
      ];
}

export const trigger: RuleKind<Trigger> = {
  use: () => 'the trigger',
  sentences: (rule) => [
    `If at any close ${conditionText(rule)}, the members are weighted afresh, with effect ${rule.tradingDays === 0 ? 'at that close' : `${counted(rule.tradingDays, 'trading day')} later`}. That does not happen during a review.`,
  ],
  faults: ({ max, above, limit }) => [
    (above === undefined) !== (limit === undefined) && [
      above === undefined ? 'above' : 'limit',
      'is missing: the large weight and the limit go together',
    ],
    (max ?? above ?? limit) === undefined && ['max', 'is missing: a trigger needs a limit'],
  ],
  idle: ({ max, limit }) => [
    max === 1 && ['max', 'no weight is ever above 100%'],
    limit === 1 && ['limit', 'weights never pass 100% together'],
  ],
  removals: () => [{ kind: 'Cap', label: 'Reweighting when weights pass a limit', without: undefined }],
  dials: (rule) => [
    ...dial(rule, 'max', `Trigger on one ${unitNoun(rule)}`),
    ...dial(rule, 'limit', `Trigger on the large ${unitsNoun(rule)} together`),
  ],
  fields: (rule) => [
    unitField(rule),
    percentField('max', 'If one is above', 'No limit'),
    percentField('above', 'Or those above', 'No limit'),
    percentField('limit', 'Together pass', 'No limit'),
    { type: 'number', key: 'tradingDays', label: 'Trading days until effective', unit: 'whole' },
  ],
};
