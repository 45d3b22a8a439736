import * as v from 'valibot';
import { count } from '../fields';
import type { FromEntries } from '../ruleKind';
import type { SelectionKind } from './selectionKind';

/** Members ranked `stay` or better stay; others ranked `enter` or better enter. */
export const bufferEntries = {
  buffer: v.optional(v.strictObject({ stay: count, enter: v.optional(count), holdCount: v.boolean() })),
};

type Buffered = FromEntries<typeof bufferEntries> & { readonly count: number; readonly pool?: number };

export const buffer: SelectionKind<Buffered> = {
  use: () => 'the rank buffer',
  sentences({ buffer: ranks, count: places }) {
    if (!ranks) return [];
    const entry = ranks.enter === undefined ? '' : `, and others enter at rank ${ranks.enter} or better`;
    return [
      `After the launch, members stay while they rank ${ranks.stay} or better${entry}.`,
      ranks.holdCount
        ? `The count is held at ${places}, by adding the best or trimming the worst.`
        : `The count may drift from ${places}.`,
    ];
  },
  faults: ({ buffer: ranks }) => [
    ranks?.enter !== undefined &&
      ranks.enter > ranks.stay && ['buffer.enter', 'must not be a worse rank than the one that members need'],
  ],
  idle: ({ buffer: ranks, pool = Infinity }, { hasReviews }) => [
    ranks && !hasReviews && ['buffer.stay', 'there are no reviews at which it could apply'],
    ranks &&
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
            label: `Members stay down to rank ${rule.buffer.stay}`,
            without: { ...rule, buffer: undefined },
          },
        ]
      : [],
  scaled: ({ buffer: ranks }, scale) => ({
    buffer: ranks && { ...ranks, stay: scale(ranks.stay), enter: ranks.enter && scale(ranks.enter) },
  }),
  fields: (rule) => [
    {
      type: 'part',
      key: 'buffer',
      label: 'Favor current members',
      hint: 'A rank buffer lowers turnover.',
      create: () => ({ stay: rule.count + 10, holdCount: true }),
      fields: [
        { type: 'number', key: 'buffer.stay', label: 'Members stay down to rank', unit: 'whole' },
        {
          type: 'number',
          key: 'buffer.enter',
          label: 'Others enter down to rank',
          unit: 'whole',
          blank: 'Only to fill places',
        },
        {
          type: 'checkbox',
          key: 'buffer.holdCount',
          label: `Hold the count at ${rule.count}`,
          hint: 'Adds the best or trims the worst. Otherwise the count drifts.',
        },
      ],
    },
  ],
};
