import * as v from 'valibot';
import { listText } from '../../../text/lists';
import { counted, percentText } from '../../../text/numbers';
import { percentField } from '../../editorField';
import { fraction, positive, positiveFraction, text } from '../../fields';
import { groupingLabel, groupingNeeds, isAttribute } from '../../grouping';
import { factsNeeded, type Dial } from '../../ruleKind';
import { aUnit, unit, unitField, unitNoun } from '../../unit';
import { defineStep, stepDial } from './stepKind';

const schema = v.strictObject({
  kind: v.literal('cap'),
  unit,
  /** Nothing happens unless a unit is above this. */
  above: v.optional(positiveFraction),
  max: v.optional(positiveFraction),
  /** Of a unit's share of the float cap of those weighted. */
  multiple: v.optional(positive),
  floor: v.optional(fraction),
  tiers: v.optional(v.array(positiveFraction)),
  /** `by` is an attribute or a text fact. With `only`, just those of its groups. */
  groups: v.optional(
    v.array(v.strictObject({ by: text, only: v.optional(v.array(text)), cap: positiveFraction })),
  ),
});

export type CapStep = v.InferOutput<typeof schema>;
type GroupCap = NonNullable<CapStep['groups']>[number];

export function groupsText({ by, only = [] }: GroupCap): string {
  return only.length > 0
    ? `${only.length > 1 ? 'each of ' : ''}${listText(only)}`
    : `each ${groupingLabel(by)}`;
}

function limitsOf(step: CapStep): string[] {
  const { max, multiple, floor, tiers = [], groups = [] } = step;
  const bounds = [max && percentText(max), multiple && `${multiple} times its share of the float cap`].filter(
    Boolean,
  );
  return [
    tiers.length > 0 &&
      `the ${tiers.length} largest are capped at ${listText(tiers.map((tier) => percentText(tier)))} in turn`,
    bounds.length > 0 &&
      `each ${tiers.length > 0 ? 'other ' : ''}${unitNoun(step)} is capped at ${bounds.length > 1 ? 'the lesser of ' : ''}${bounds.join(' and ')}`,
    floor && `each ${unitNoun(step)} weighs at least ${percentText(floor)}`,
    ...groups.map((group) => `${groupsText(group)} is capped at ${percentText(group.cap)}`),
  ].filter((limit) => typeof limit === 'string');
}

function dials(step: CapStep): Dial<CapStep>[] {
  const { max, multiple, groups = [] } = step;
  const own = stepDial(step, 'max', `Cap per ${step.unit === 'issuer' ? 'issuer' : 'stock'}`, 'above');
  // A plain cap is the one that scenarios already know by this name.
  const isPlain = step.unit !== 'issuer' && step.above === undefined && max !== undefined;
  return [
    ...own.map((dial) => (isPlain ? ({ ...dial, id: 'cap', scale: 'cap' } as const) : dial)),
    ...(multiple === undefined
      ? []
      : [
          {
            id: `screen:cap ${unitNoun(step)} multiple`,
            label: 'Cap, in times its share of float cap',
            unit: 'number',
            value: multiple,
            scale: 'around',
            moveTo: (to) => ({ ...step, multiple: to }),
          } satisfies Dial<CapStep>,
        ]),
    ...groups.map((group, k): Dial<CapStep> => ({
      id: group.by === 'sector' && !group.only?.length ? 'sectorCap' : `screen:cap ${groupsText(group)}`,
      label: group.only?.length ? `Cap on ${groupsText(group)}` : `Cap per ${groupingLabel(group.by)}`,
      unit: 'fraction',
      value: group.cap,
      scale: group.by === 'sector' ? 'groupCap' : 'around',
      moveTo: (to) => ({ ...step, groups: groups.with(k, { ...group, cap: to }) }),
    })),
  ];
}

export const cap = defineStep(schema)({
  menu: 'Cap',
  create: () => ({ kind: 'cap', max: 0.1 }),
  phrase: (step) =>
    `${step.above ? `if ${aUnit(step)} is above ${percentText(step.above)}, ` : ''}${listText(limitsOf(step)) || 'nothing is capped'}`,
  title: (step) =>
    listText(
      [
        (step.max ?? step.multiple ?? step.tiers?.[0]) &&
          `${step.max ? `${percentText(step.max)} ` : ''}cap per ${unitNoun(step)}`,
        step.floor && `${percentText(step.floor)} floor`,
        ...(step.groups ?? []).map((group) => `${percentText(group.cap)} cap on ${groupsText(group)}`),
      ].filter((part) => typeof part === 'string'),
    ) || 'a cap with no limit',
  needs: ({ multiple, groups = [] }) => [
    ...(multiple ? factsNeeded('shares_outstanding') : []),
    ...groups.flatMap(({ by }) => groupingNeeds(by)),
  ],
  faults: ({ max = 1, tiers = [], floor = 0 }) => [
    floor > Math.min(max, ...tiers) && ['floor', 'must not be above a cap'],
  ],
  idle: (step, { candidates }) => [
    limitsOf(step).length === 0 && ['max', 'a cap step sets no limit'],
    step.above === 1 && ['above', 'no weight is ever above 100%'],
    (step.tiers?.length ?? 0) > candidates.length && [
      'tiers',
      `there are more caps on the largest than the ${counted(candidates.length, 'security', 'securities')}`,
    ],
  ],
  dials,
  fields: (step) => [
    unitField(step),
    percentField('max', 'Cap at', 'No cap'),
    percentField('above', 'Only if one is above', 'Always'),
    {
      type: 'folded',
      key: '',
      label: `Floor, tiers and groups${step.multiple || step.floor || step.tiers?.length || step.groups?.length ? ' (in use)' : ''}`,
      fields: [
        { type: 'number', key: 'multiple', label: 'Times its share of float cap', blank: 'No limit' },
        percentField('floor', 'At least', 'No floor'),
        { type: 'numbers', key: 'tiers', label: 'Tiers for the largest, in %', unit: 'fraction' },
        {
          type: 'rows',
          key: 'groups',
          label: '',
          noun: 'cap on groups',
          create: () => ({ by: 'sector', cap: 0.25 }),
          rows: (step.groups ?? []).map(({ by }, k) => [
            { type: 'grouping', key: `groups.${k}.by`, label: 'Group by' },
            percentField(`groups.${k}.cap`, 'At most'),
            {
              type: 'values',
              key: `groups.${k}.only`,
              label: 'Only these groups',
              of: isAttribute(by) ? { attribute: by } : { fact: by },
            },
          ]),
        },
      ],
    },
  ],
});
