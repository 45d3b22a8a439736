import * as v from 'valibot';
import { percentText } from '../../text/numbers';
import type { EditorField } from '../editorField';
import { countFault, positive } from '../fields';
import type { FromEntries, Remark } from '../ruleKind';
import { placesText } from './ranking';
import type { SelectionKind } from './selectionKind';

/** Members ranked `stay` or better stay; others ranked `enter` or better enter. With `of`, both are fractions. */
export const bufferEntries = {
  buffer: v.optional(
    v.strictObject({
      stay: positive,
      enter: v.optional(positive),
      holdCount: v.boolean(),
      of: v.optional(v.picklist(['count', 'ranked'])),
    }),
  ),
};

type Buffer = NonNullable<FromEntries<typeof bufferEntries>['buffer']>;
type Buffered = {
  readonly buffer?: Buffer;
  readonly count: number;
  readonly countOf?: 'ranked';
  readonly pool?: number;
};

function rankText({ of }: Buffer, rank: number): string {
  return of ? `${percentText(rank)} of ${of === 'count' ? 'the count' : 'those ranked'}` : String(rank);
}

export function bufferText(ranks: Buffer): string {
  const within = (rank: number): string =>
    ranks.of ? `within ${rankText(ranks, rank)}` : `${rank} or better`;
  const entry =
    ranks.enter === undefined ? '' : `, and others enter ${ranks.of ? '' : 'at rank '}${within(ranks.enter)}`;
  return `members stay while they rank ${within(ranks.stay)}${entry}`;
}

export function bufferFaults(ranks: Buffer | undefined): Remark[] {
  if (!ranks) return [];
  return [
    !ranks.of && countFault('buffer.stay', ranks.stay),
    !ranks.of && countFault('buffer.enter', ranks.enter),
    (ranks.enter ?? 0) > ranks.stay && [
      'buffer.enter',
      'must not be a worse rank than the one that members need',
    ],
  ];
}

export function bufferFields(ranks: Buffer | undefined, count: string): EditorField[] {
  const unit = ranks?.of ? 'fraction' : 'whole';
  const hint = ranks?.of && `Of ${ranks.of === 'count' ? 'the number of places' : 'those ranked'}.`;
  const stay: Readonly<Record<string, number>> = { ranks: 100, count: 1.2, ranked: 0.25 };
  return [
    { type: 'number', key: 'buffer.stay', label: 'Members stay down to rank', unit, hint },
    {
      type: 'number',
      key: 'buffer.enter',
      label: 'Others enter down to rank',
      hint,
      unit,
      blank: 'Only to fill places',
    },
    {
      type: 'choice',
      key: 'buffer.of',
      label: 'Ranks as',
      options: { ranks: 'Numbers', count: 'Shares of the count', ranked: 'Shares of those ranked' },
      chosen: ranks?.of ?? 'ranks',
      choose: (of) => ({
        'buffer.of': of === 'ranks' ? undefined : of,
        'buffer.stay': stay[of],
        'buffer.enter': undefined,
      }),
    },
    {
      type: 'checkbox',
      key: 'buffer.holdCount',
      label: `Hold the count${count}`,
      hint: 'Adds the best or trims the worst. Otherwise the count drifts.',
    },
  ];
}

export const buffer: SelectionKind<Buffered> = {
  use: () => 'the rank buffer',
  sentences: (rule) =>
    rule.buffer
      ? [
          `After the launch, ${bufferText(rule.buffer)}.`,
          rule.buffer.holdCount
            ? `The count is held at ${placesText(rule)}, by adding the best or trimming the worst.`
            : `The count may drift from ${placesText(rule)}.`,
        ]
      : [],
  faults: (rule) => bufferFaults(rule.buffer),
  idle: ({ buffer: ranks, pool = Infinity }, { hasReviews }) => [
    ranks && !hasReviews && ['buffer.stay', 'there are no reviews at which it could apply'],
    ranks &&
      !ranks.of &&
      ranks.stay > pool && [
        'buffer.stay',
        `only the top ${pool} can be chosen, so no member stays down to rank ${ranks.stay}`,
      ],
  ],
  removals: (rule) =>
    rule.buffer
      ? [
          {
            kind: 'Buffer',
            label: `Members stay down to ${rule.buffer.of ? '' : 'rank '}${rankText(rule.buffer, rule.buffer.stay)}`,
            without: { ...rule, buffer: undefined },
          },
        ]
      : [],
  scaled: ({ buffer: ranks }, scale) => ({
    buffer:
      ranks && !ranks.of
        ? { ...ranks, stay: scale(ranks.stay), enter: ranks.enter && scale(ranks.enter) }
        : ranks,
  }),
  fields: (rule) => [
    {
      type: 'part',
      key: 'buffer',
      label: 'Favor current members',
      hint: 'A rank buffer lowers turnover.',
      create: () =>
        rule.countOf
          ? { stay: 1.2, of: 'count', holdCount: true }
          : { stay: rule.count + 10, holdCount: true },
      fields: bufferFields(rule.buffer, ` at ${placesText(rule)}`),
    },
  ],
};
