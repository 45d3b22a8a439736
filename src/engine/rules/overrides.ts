import * as v from 'valibot';
import { shortList } from '../text/lists';
import { text } from './fields';
import type { Remark, RuleKind, Sentence } from './ruleKind';

const names = v.optional(v.array(text));

/** Standing committee decisions, which override the rules at every review. */
export const OverridesSchema = v.strictObject({
  include: names,
  exclude: names,
  includeSectors: names,
  excludeSectors: names,
});

export type Overrides = v.InferOutput<typeof OverridesSchema>;

const SECTOR = { attribute: 'sector' } as const;

function ruled(verdict: string, list: readonly string[] = []): Sentence {
  return list.length > 0 && `${verdict}: ${shortList(list, 30)}.`;
}

function inBoth(list: readonly string[] = [], other: readonly string[] = []): string | undefined {
  return list.find((name) => other.includes(name));
}

export const overrides: RuleKind<Overrides> = {
  use: (_, key) => (key.startsWith('include') ? 'the inclusions' : 'the exclusions'),
  fields: () => [
    { type: 'tickers', key: 'include', label: 'Always include' },
    { type: 'tickers', key: 'exclude', label: 'Always exclude' },
    { type: 'values', key: 'includeSectors', label: 'Always include the sectors', of: SECTOR },
    { type: 'values', key: 'excludeSectors', label: 'Always exclude the sectors', of: SECTOR },
  ],
  sentences: (rule) => [
    ruled('Always included', rule.include),
    ruled('Always excluded', rule.exclude),
    ruled('Sectors always included', rule.includeSectors),
    ruled('Sectors always excluded', rule.excludeSectors),
  ],
  faults({ include, exclude }) {
    const both = inBoth(include, exclude);
    return [both !== undefined && ['include', `must not name ${both}, which is also excluded`]];
  },
  idle({ include, exclude, includeSectors, excludeSectors }) {
    const excludedToo = (key: string, both?: string): Remark =>
      both !== undefined && [key, `${both} is also excluded, and exclusion wins`];
    return [
      excludedToo('include', inBoth(include, exclude)),
      excludedToo('includeSectors', inBoth(includeSectors, excludeSectors)),
    ];
  },
};
