import * as v from 'valibot';
import { counted, percentText } from '../../text/numbers';
import { orderField, type EditorField } from '../editorField';
import { count, countFault, order, positive } from '../fields';
import { unit, unitField } from '../unit';
import { measureLabel, MeasureSchema } from '../measures/measure';
import type { FromEntries } from '../ruleKind';
import type { SelectionKind } from './selectionKind';

export const rankingEntries = {
  /** Later measures break ties. */
  rankBy: v.pipe(
    v.array(v.strictObject({ measure: MeasureSchema, order: order })),
    v.nonEmpty('needs a measure'),
  ),
  count: positive,
  /** The count is a fraction of those ranked. */
  countOf: v.optional(v.literal('ranked')),
  /** Of an issuer that is chosen, every class that passes is taken. */
  unit,
  /** Only this many of the best ranked can be chosen. */
  pool: v.optional(count),
};

type Ranking = FromEntries<typeof rankingEntries> & { readonly always?: unknown };

export const bySize = (): Ranking['rankBy'][number] => ({
  measure: { kind: 'market_cap' },
  order: 'highest',
});

export const placesText = ({ count: places, countOf }: Pick<Ranking, 'count' | 'countOf'>): string =>
  countOf ? `${percentText(places)} of those ranked` : String(places);

export const rankText = (rankBy: Ranking['rankBy']): string =>
  rankBy.map((key) => `${key.order} ${measureLabel(key.measure)}`).join(', then by ');

export function rankFields(rankBy: Ranking['rankBy']): EditorField {
  return {
    type: 'rows',
    key: 'rankBy',
    label: '',
    noun: 'ranking measure',
    ordered: true,
    fewest: 1,
    create: bySize,
    rows: rankBy.map((_, k) => [
      { type: 'measure', key: `rankBy.${k}.measure`, label: k === 0 ? 'Rank by' : 'Break ties by' },
      orderField(`rankBy.${k}.order`),
    ]),
  };
}

export const ranking: SelectionKind<Ranking> = {
  use: (_, key) => (/^rankBy\.[^0]/.test(key) ? 'the tie-break' : 'the ranking'),
  sentences({ rankBy, always, pool, count: places, countOf, unit: ranked }) {
    const filled = countOf ? `places for ${percentText(places)} of those ranked` : counted(places, 'place');
    return [
      `${always ? 'The others' : 'Those that pass'} are ranked by ${rankText(rankBy)}, and the best fill ${always ? 'what is left of ' : ''}${filled}.`,
      ranked === 'issuer' &&
        'Issuers are ranked and counted, and every share class of one that passes is taken.',
      pool !== undefined && `Only the top ${pool} can be chosen.`,
    ];
  },
  removals: (rule) => [{ kind: 'Selection', label: `Only the top ${placesText(rule)}`, without: undefined }],
  faults: (rule) => [
    rule.countOf ? rule.count > 1 && ['count', 'must be at most 100%'] : countFault('count', rule.count),
  ],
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
  fields: (rule) => [
    {
      type: 'number',
      key: 'count',
      label: rule.countOf ? 'Share of those ranked' : 'Number of members',
      unit: rule.countOf ? 'fraction' : 'whole',
    },
    {
      type: 'choice',
      key: 'countOf',
      label: 'Counted as',
      options: { number: 'A number', ranked: 'A share' },
      chosen: rule.countOf ?? 'number',
      choose: (option) =>
        option === 'ranked' ? { countOf: option, count: 0.2 } : { countOf: undefined, count: 50 },
    },
    unitField(rule, 'Count each'),
    { type: 'number', key: 'pool', label: 'Only from the top', unit: 'whole', blank: 'Any rank' },
    rankFields(rule.rankBy),
  ],
};
