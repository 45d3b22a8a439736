import * as v from 'valibot';
import { count } from '../fields';
import type { FromEntries } from '../ruleKind';
import type { SelectionKind } from './selectionKind';

/** A member ranked worse than `member` changes places with a non-member ranked `newcomer` or better. */
const pair = v.strictObject({ member: count, newcomer: count });

/** Members stay unless they are swapped: first by `giveWay`, the worst first; then by `displace`, the best first. */
export const swapsEntries = { swaps: v.optional(v.strictObject({ giveWay: pair, displace: pair })) };

type Swapped = FromEntries<typeof swapsEntries> & {
  readonly count: number;
  readonly countOf?: 'ranked';
  readonly buffer?: unknown;
};

export const swaps: SelectionKind<Swapped> = {
  use: () => 'the paired swaps',
  sentences: ({ swaps: pairs }) =>
    pairs
      ? [
          `After the launch, a member ranked worse than ${pairs.giveWay.member} gives way to the best non-member, if that is ranked ${pairs.giveWay.newcomer} or better.`,
          `Then a non-member ranked ${pairs.displace.newcomer} or better displaces the worst member, if that is ranked worse than ${pairs.displace.member}.`,
        ]
      : [],
  faults: (rule) => [
    rule.swaps &&
      rule.buffer !== undefined && ['swaps.giveWay.member', 'cannot be used together with a rank buffer'],
  ],
  idle: (rule, { hasReviews }) => [
    rule.swaps && !hasReviews && ['swaps', 'there are no reviews at which they could apply'],
  ],
  removals: (rule) =>
    rule.swaps
      ? [
          {
            kind: 'Buffer',
            label: 'Members change only by paired swaps',
            without: { ...rule, swaps: undefined },
          },
        ]
      : [],
  scaled({ swaps: pairs }, scale) {
    const scaled = ({ member, newcomer }: v.InferOutput<typeof pair>): v.InferOutput<typeof pair> => ({
      member: scale(member),
      newcomer: scale(newcomer),
    });
    return pairs ? { swaps: { giveWay: scaled(pairs.giveWay), displace: scaled(pairs.displace) } } : {};
  },
  fields(rule) {
    const near = (share: number): number => Math.ceil(share * (rule.countOf ? 50 : rule.count));
    return [
      {
        type: 'part',
        key: 'swaps',
        label: 'Change members only by paired swaps',
        create: () => ({
          giveWay: { member: near(1.5), newcomer: near(1) },
          displace: { member: near(1), newcomer: near(0.75) },
        }),
        fields: [
          { type: 'number', key: 'swaps.giveWay.member', label: 'A member worse than', unit: 'whole' },
          { type: 'number', key: 'swaps.giveWay.newcomer', label: 'Gives way to one within', unit: 'whole' },
          { type: 'number', key: 'swaps.displace.newcomer', label: 'Then one within', unit: 'whole' },
          { type: 'number', key: 'swaps.displace.member', label: 'Displaces one worse than', unit: 'whole' },
        ],
      },
    ];
  },
};
