import * as v from 'valibot';
import { capitalised } from '../../text/capitalised';
import { listText } from '../../text/lists';
import { counted, percentText } from '../../text/numbers';
import { groupEntries } from '../attribute';
import { groupFields } from '../editorField';
import { fraction, positiveFraction } from '../fields';
import type { FromEntries, Remark, Removal, RuleKind, Sentence } from '../ruleKind';
import { groupLabel } from '../words';

/** The cap, the floor, the tiers and the group caps are solved together, and so are one step. */
export const boundsEntries = {
  cap: v.optional(positiveFraction),
  /** Caps for the largest members, in order of size; `cap` holds for the rest. */
  tiers: v.optional(v.array(positiveFraction)),
  floor: v.optional(fraction),
  /** `whenShort` applies the cap only if fewer than the selection's count are left to weight. */
  groupCaps: v.optional(
    v.array(v.strictObject({ ...groupEntries, cap: positiveFraction, whenShort: v.optional(v.boolean()) })),
  ),
};

export type Bounds = FromEntries<typeof boundsEntries>;
type GroupCap = NonNullable<Bounds['groupCaps']>[number];

/** The most that any one member may weigh. */
export function highestCap({ cap = 1, tiers = [] }: Bounds): number {
  return Math.max(cap, ...tiers);
}

function isSectorCap({ attribute, value, whenShort }: GroupCap): boolean {
  return attribute === 'sector' && value === undefined && !whenShort;
}

/** A lower cap cuts off the tiers above it; a higher one lifts every tier by as much. */
function withCap(rule: Bounds, cap: number): Bounds {
  const lift = Math.max(0, cap - highestCap(rule));
  const move = (limit: number): number => (cap === 1 ? 1 : Math.min(cap, limit + lift));
  return { ...rule, cap: rule.tiers?.length ? move(rule.cap ?? 1) : cap, tiers: rule.tiers?.map(move) };
}

function withSectorCap(rule: Bounds, cap: number): Bounds {
  const others = (rule.groupCaps ?? []).filter((group) => !isSectorCap(group));
  return { ...rule, groupCaps: [...others, { attribute: 'sector', cap }] };
}

function removals(rule: Bounds): Removal<Bounds>[] {
  const { cap, tiers = [], floor, groupCaps = [] } = rule;
  const without = (label: string, change: Bounds): Removal<Bounds> => ({
    kind: 'Cap',
    label,
    without: { ...rule, ...change },
  });
  // Tiers and the cap on the rest are one rule: without either, the other makes no sense.
  const caps = [...tiers, ...(cap === undefined ? [] : [cap])];
  const [high, low] = [Math.max(0, ...caps), Math.min(1, ...caps)].map((limit) => percentText(limit));
  const capLabel = high === low ? `Cap of ${high} per stock` : `Caps of ${high} to ${low} per stock`;
  return [
    ...(caps.length > 0 ? [without(capLabel, { cap: undefined, tiers: undefined })] : []),
    ...(floor ? [without(`Floor of ${percentText(floor)} per stock`, { floor: undefined })] : []),
    ...groupCaps.map((group, k) =>
      without(`Cap of ${percentText(group.cap)} on ${groupLabel(group)}`, {
        groupCaps: groupCaps.toSpliced(k, 1),
      }),
    ),
  ];
}

function sentences({ cap, tiers = [], floor, groupCaps = [] }: Bounds): Sentence[] {
  const tiered =
    tiers.length > 0 &&
    `The ${tiers.length} largest are capped at ${listText(tiers.map((tier) => percentText(tier)))} in turn.`;
  return [
    tiered,
    cap !== undefined && `No ${tiered ? 'other ' : ''}member may weigh more than ${percentText(cap)}.`,
    floor !== undefined && floor > 0 && `No member may weigh less than ${percentText(floor)}.`,
    ...groupCaps.map((rule) => {
      const limit = `${groupLabel(rule)} may weigh at most ${percentText(rule.cap)}.`;
      return rule.whenShort ? `If too few securities qualify, ${limit}` : capitalised(limit);
    }),
    (cap !== undefined || tiered) &&
      'The excess is spread over the others in proportion. Caps hold on the weight day, and weights drift after it.',
  ];
}

export const bounds: RuleKind<Bounds> = {
  use: () => 'the limits on groups',
  needs: ({ groupCaps = [] }) => groupCaps.map(({ attribute }) => ({ kind: 'attribute', attribute })),
  sentences,
  removals,
  faults: ({ cap = 1, tiers = [], floor = 0 }) => [
    floor > Math.min(cap, ...tiers) && ['floor', 'must not be above a cap'],
  ],
  idle: ({ tiers = [], groupCaps = [] }, { candidates, count: places }) => [
    tiers.length > candidates.length && [
      'tiers',
      `there are caps for the ${tiers.length} largest, and only ${counted(candidates.length, 'security', 'securities')}`,
    ],
    ...groupCaps.map(
      (group, k): Remark =>
        group.whenShort &&
        places === undefined && [
          `groupCaps.${k}.whenShort`,
          `the cap on ${groupLabel(group)} waits for too few to qualify, but the rules set no number of members`,
        ],
    ),
  ],
  dials: (rule) => [
    {
      id: 'cap',
      label: 'Cap per stock',
      unit: 'fraction',
      value: highestCap(rule),
      scale: 'cap',
      moveTo: (cap) => withCap(rule, cap),
    },
    {
      id: 'floor',
      label: 'Floor per stock',
      unit: 'fraction',
      value: rule.floor ?? 0,
      scale: 'floor',
      moveTo: (floor) => ({ ...rule, floor }),
    },
    {
      id: 'sectorCap',
      label: 'Cap per sector',
      unit: 'fraction',
      value: rule.groupCaps?.find(isSectorCap)?.cap ?? 1,
      scale: 'groupCap',
      moveTo: (cap) => withSectorCap(rule, cap),
    },
  ],
  fields: ({ groupCaps = [] }) => [
    { type: 'number', key: 'cap', label: 'Cap on each member', unit: 'fraction', blank: 'No cap' },
    { type: 'number', key: 'floor', label: 'Floor', unit: 'fraction', blank: 'No floor' },
    {
      type: 'numbers',
      key: 'tiers',
      label: 'Caps on the largest, in %',
      unit: 'fraction',
      hint: 'In order of size, such as 8, 8, 7.',
    },
    {
      type: 'rows',
      key: 'groupCaps',
      label: 'Caps on a group’s weight',
      noun: 'group cap',
      create: () => ({ attribute: 'sector', cap: 0.25 }),
      rows: groupCaps.map((group, k) => [
        ...groupFields(`groupCaps.${k}`, group),
        { type: 'number', key: `groupCaps.${k}.cap`, label: 'At most', unit: 'fraction' },
        { type: 'checkbox', key: `groupCaps.${k}.whenShort`, label: 'Only when too few securities qualify' },
      ]),
    },
  ],
};
