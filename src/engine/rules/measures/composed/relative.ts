import * as v from 'valibot';
import { percentText } from '../../../text/numbers';
import type { EditorField } from '../../editorField';
import { fraction, order, text } from '../../fields';
import { groupingNeeds, withinText } from '../../grouping';
import type { Input } from '../../ruleKind';
import { operand, parts } from './arithmetic';
import type { Definitions, Inner, Measure } from './measureTree';

const within = v.optional(text);

const inGroups = {
  isRelative: true,
  needs: (rule: { within?: string }): Input[] => groupingNeeds(rule.within),
  fields: (): EditorField[] => [...parts('measure'), { type: 'grouping', key: 'within', label: '' }],
};

/** The measures that set a security beside the others that pass the screens before it. */
export function relative(inner: Inner): Definitions<'z_score' | 'rank' | 'share' | 'issuer_total'> {
  const { schema: measure, label, unit } = inner;
  const tie = (test: Measure | undefined, place: string): string =>
    test ? ` (${place} where ${label(test)} is 0 or less)` : '';
  return {
    z_score: {
      ...inGroups,
      schema: v.strictObject({
        kind: v.literal('z_score'),
        measure,
        within,
        low: v.optional(fraction),
        high: v.optional(fraction),
      }),
      label({ low = 0, high = 1, ...rule }) {
        const clipped =
          low > 0 || high < 1
            ? ` (clipped at the ${percentText(low)} and ${percentText(high)} percentiles)`
            : '';
        return `z-score of ${operand(inner, rule.measure)}${withinText(rule.within)}${clipped}`;
      },
      unit: () => 'number',
      faults: ({ low = 0, high = 1 }) => [
        low >= high && ['low', 'must have its low percentile below its high one'],
      ],
      sentences: () => [
        'A z-score is the distance from the mean, in standard deviations, among those that pass the screens before it.',
      ],
    },
    rank: {
      ...inGroups,
      schema: v.strictObject({
        kind: v.literal('rank'),
        measure,
        order: v.optional(order),
        within,
        bestUnless: v.optional(measure),
        worstUnless: v.optional(measure),
      }),
      label: (rule) =>
        `rank by ${rule.order ?? 'highest'} ${operand(inner, rule.measure)}${withinText(rule.within)}${tie(rule.bestUnless, 'best')}${tie(rule.worstUnless, 'worst')}`,
      unit: () => 'number',
      fields: (rule) => [
        ...inGroups.fields(),
        ...parts(...(['bestUnless', 'worstUnless'] as const).filter((key) => rule[key])),
      ],
    },
    share: {
      ...inGroups,
      schema: v.strictObject({ kind: v.literal('share'), measure, within }),
      label: (rule) => `share of all ${operand(inner, rule.measure)}${withinText(rule.within)}`,
      unit: () => 'fraction',
    },
    issuer_total: {
      isRelative: true,
      schema: v.strictObject({ kind: v.literal('issuer_total'), measure }),
      label: (rule) => `issuer's total ${operand(inner, rule.measure)}`,
      unit: (rule) => unit(rule.measure),
      fields: () => parts('measure'),
    },
  };
}
