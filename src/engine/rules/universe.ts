import * as v from 'valibot';
import { shortList } from '../text/lists';
import { counted } from '../text/numbers';
import { text } from './fields';
import type { RuleKind } from './ruleKind';
import { optionalChoice } from './editorField';

export const UniverseSchema = v.variant('kind', [
  v.strictObject({ kind: v.literal('all') }),
  /** The data set's list of members if it has one, otherwise all. */
  v.strictObject({
    kind: v.literal('members'),
    changes: v.optional(v.picklist(['review', 'drop', 'inherit', 'size'])),
  }),
  v.strictObject({ kind: v.literal('list'), symbols: v.pipe(v.array(text), v.nonEmpty('needs a ticker')) }),
  /**
   * What a fund held, with a review on each date of its holdings. Without `fund`, the data set's only one. With
   * `heldBack`, while only one date is known, its shares are held from the start of the data.
   */
  v.strictObject({ kind: v.literal('fund'), fund: v.optional(text), heldBack: v.optional(v.boolean()) }),
]);

export type Universe = v.InferOutput<typeof UniverseSchema>;

const CHANGES = {
  review: 'Start a full review',
  drop: 'Take leavers out; additions wait',
  inherit: 'Give additions the leavers’ value',
  size: 'Bring additions in at their size',
};

const LEAVES = 'Between reviews, a member that leaves the list is taken out at once';
const CHANGE_SENTENCES = {
  review: undefined,
  drop: `${LEAVES}, and additions wait for the next selection.`,
  inherit: `${LEAVES}, and that day's additions share its value, without being screened.`,
  size: `${LEAVES}, and an addition enters in proportion to its size, without being screened.`,
};

export const universe: RuleKind<Universe> = {
  use: ({ kind }) => (kind === 'list' ? 'the list of tickers' : 'the universe'),
  fields: ({ kind, ...rest }) => [
    {
      type: 'choice',
      key: 'kind',
      label: 'Start from',
      options: {
        all: 'Every security in the data set',
        members: 'The data set’s members, if listed',
        list: 'A list of tickers',
        fund: 'A fund’s holdings',
      },
      choose: (chosen) => ({ '': chosen === 'list' ? { kind: chosen, symbols: [] } : { kind: chosen } }),
    },
    ...(kind === 'members'
      ? [
          optionalChoice(
            'changes',
            'When the list changes',
            CHANGES,
            'changes' in rest ? rest.changes : undefined,
          ),
        ]
      : []),
    ...(kind === 'list' ? [{ type: 'tickers', key: 'symbols', label: 'Tickers' } as const] : []),
    ...(kind === 'fund'
      ? ([
          { type: 'fund', key: 'fund', label: 'Fund' },
          {
            type: 'checkbox',
            key: 'heldBack',
            label: 'With holdings of one date only, hold those shares from the start of the data',
          },
        ] as const)
      : []),
  ],
  sentences: (rule) => [
    rule.kind === 'fund'
      ? `The index starts from what ${rule.fund ?? 'the fund'} held, and is reviewed on each date of its holdings. Cash, and holdings without prices, are spread over the rest.`
      : rule.kind === 'list'
        ? `The index starts from ${counted(rule.symbols.length, 'ticker')}: ${shortList(rule.symbols, 30)}.`
        : `The index starts from every security in the data set${rule.kind === 'members' ? ', or from its list of members if it has one' : ''}.`,
    rule.kind === 'members' && CHANGE_SENTENCES[rule.changes ?? 'review'],
  ],
};
