import * as v from 'valibot';
import { shortList } from '../text/lists';
import { counted } from '../text/numbers';
import { text } from './fields';
import type { RuleKind } from './ruleKind';

export const UniverseSchema = v.variant('kind', [
  v.strictObject({ kind: v.literal('all') }),
  /** The data set's list of members if it has one, otherwise all. */
  v.strictObject({ kind: v.literal('members') }),
  v.strictObject({ kind: v.literal('list'), symbols: v.pipe(v.array(text), v.nonEmpty('needs a ticker')) }),
]);

export type Universe = v.InferOutput<typeof UniverseSchema>;

export const universe: RuleKind<Universe> = {
  use: () => 'the list of tickers',
  fields: ({ kind }) => [
    {
      type: 'choice',
      key: 'kind',
      label: 'Start from',
      options: {
        all: 'Every security in the data set',
        members: 'The data set’s members, if listed',
        list: 'A list of tickers',
      },
      choose: (chosen) => ({ '': chosen === 'list' ? { kind: chosen, symbols: [] } : { kind: chosen } }),
    },
    ...(kind === 'list' ? [{ type: 'tickers', key: 'symbols', label: 'Tickers' } as const] : []),
  ],
  sentences: (rule) => [
    rule.kind === 'list'
      ? `The index starts from ${counted(rule.symbols.length, 'ticker')}: ${shortList(rule.symbols, 30)}.`
      : `The index starts from every security in the data set${rule.kind === 'members' ? ', or from its list of members if it has one' : ''}.`,
  ],
};
