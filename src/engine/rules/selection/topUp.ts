import * as v from 'valibot';
import { listText } from '../../text/lists';
import { counted } from '../../text/numbers';
import { count } from '../fields';
import type { RuleKind } from '../ruleKind';
import { describeScreen, SCREENS, ScreenSchema } from '../screens/screen';
import { rankFields, rankingEntries, rankText } from './ranking';

/** A minimum count. It draws on those that pass the screens that are not `waived`, and its own. */
export const TopUpSchema = v.strictObject({
  count,
  rankBy: rankingEntries.rankBy,
  screens: v.optional(v.array(ScreenSchema)),
});

export type TopUp = v.InferOutput<typeof TopUpSchema>;

export const topUp: RuleKind<TopUp> = {
  use: () => 'the top-up',
  sentences({ count: least, rankBy, screens = [] }) {
    const own = listText(screens.filter(({ off }) => !off).map((screen) => `“${describeScreen(screen)}”`));
    return [
      `With fewer than ${counted(least, 'member')}, the index is topped up by ${rankText(rankBy)}, from those that pass every screen that is not waived${own && `, and ${own}`}.`,
    ];
  },
  removals: (rule) => [{ kind: 'Selection', label: `Top-up to ${rule.count}`, without: undefined }],
  dials: (rule) => [
    {
      id: 'screen:top-up',
      label: 'Topped up to',
      unit: 'count',
      value: rule.count,
      scale: 'count',
      moveTo: (least) => ({ ...rule, count: least }),
    },
  ],
  fields: ({ rankBy }) => [
    { type: 'number', key: 'count', label: 'At least', unit: 'members' },
    rankFields(rankBy),
    {
      type: 'rules',
      key: 'screens',
      label: 'Further screens for the top-up',
      noun: 'top-up screen',
      kinds: SCREENS,
      tag: 'in the top-up',
    },
  ],
};
