import * as v from 'valibot';
import { listText } from '../text/lists';
import { text } from './fields';
import type { RuleKind } from './ruleKind';

/** Scored by `fact` where the data set has it, otherwise by counting `keywords` in company texts. */
export const ThemeSchema = v.strictObject({ keywords: v.array(text), fact: v.optional(text) });

export type Theme = v.InferOutput<typeof ThemeSchema>;

export const theme: RuleKind<Theme> = {
  use: () => 'the theme',
  fields: () => [
    {
      type: 'keywords',
      key: 'keywords',
      label: 'Keywords and phrases',
      hint: 'Separate them with commas. Each mention in a company’s description or texts scores one. A word in capitals matches only capitals.',
    },
    {
      type: 'fact',
      key: 'fact',
      label: 'Use a fact instead, where the data has it',
      holds: ['number'],
      blank: 'No, always count keywords',
    },
  ],
  sentences({ keywords, fact }) {
    const words = listText(
      keywords.map((word) => `“${word}”`),
      { conjunction: 'or' },
    );
    const counting = words ? `how often a company's description and texts mention ${words}` : '0';
    return [
      `The theme score is ${fact ? `the data set's “${fact}” fact. Where it has none, the score is ` : ''}${counting}.`,
    ];
  },
};
