import * as v from 'valibot';
import { counted } from '../../text/numbers';
import { count } from '../fields';
import { measureLabel, MeasureSchema } from '../measures/measure';
import type { FromEntries } from '../ruleKind';
import type { SelectionKind } from './selectionKind';

export const rankingEntries = {
  /** Later measures break ties. */
  rankBy: v.pipe(
    v.array(v.strictObject({ measure: MeasureSchema, order: v.picklist(['highest', 'lowest']) })),
    v.nonEmpty('needs a measure'),
  ),
  count,
  /** Only this many of the best ranked can be chosen. */
  pool: v.optional(count),
};

type Ranking = FromEntries<typeof rankingEntries> & { readonly always?: unknown };

export const bySize = (): Ranking['rankBy'][number] => ({
  measure: { kind: 'market_cap' },
  order: 'highest',
});

export const ranking: SelectionKind<Ranking> = {
  use: (_, key) => (/^rankBy\.[^0]/.test(key) ? 'the tie-break' : 'the ranking'),
  sentences({ rankBy, always, pool, count: places }) {
    const order = rankBy.map(({ measure, order }) => `${order} ${measureLabel(measure)}`).join(', then by ');
    return [
      `${always ? 'The others' : 'Those that pass'} are ranked by ${order}, and the best fill ${always ? 'what is left of ' : ''}${counted(places, 'place')}.`,
      pool !== undefined && `Only the top ${pool} can be chosen.`,
    ];
  },
  removals: (rule) => [{ kind: 'Selection', label: `Only the top ${rule.count}`, without: undefined }],
  idle: ({ count: places, pool = Infinity }, { candidates }) => [
    places > candidates.length && [
      'count',
      `there are ${places} places, and only ${counted(candidates.length, 'security', 'securities')} to choose from`,
    ],
    pool < places && [
      'count',
      `only the top ${pool} can be chosen, so the ${places} places are never filled`,
    ],
  ],
  scaled: ({ pool }, scale) => ({ pool: pool && scale(pool) }),
  fields: ({ rankBy }) => [
    { type: 'number', key: 'count', label: 'Number of members', unit: 'whole' },
    { type: 'number', key: 'pool', label: 'Only from the top', unit: 'whole', blank: 'Any rank' },
    {
      type: 'rows',
      key: 'rankBy',
      label: '',
      noun: 'ranking measure',
      ordered: true,
      fewest: 1,
      create: bySize,
      rows: rankBy.map((_, k) => [
        { type: 'measure', key: `rankBy.${k}.measure`, label: k === 0 ? 'Rank by' : 'Break ties by' },
        {
          type: 'choice',
          key: `rankBy.${k}.order`,
          label: 'Order',
          options: { highest: 'Highest first', lowest: 'Lowest first' },
        },
      ]),
    },
  ],
};
