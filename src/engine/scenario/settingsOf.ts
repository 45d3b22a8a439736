import { measureLabel } from '../rules/measures/measure';
import type { Stage } from '../rules/walk';
import { dialsOf } from './dialsOf';
import type { IndexRun } from '../index/calculation/indexRun';
import { reviewsPerYear, sizeMeasure } from './changeRules';
import { REVIEWS_PER_YEAR } from './scenario';
import type { Setting } from './setting';
import { basisPoints, countScale, isEqual, NONE, SCALES } from './sliderScales';

function withOriginal(setting: Setting): Setting {
  return { ...setting, stops: [...new Set([...setting.stops, setting.original])].sort((a, b) => a - b) };
}

/** The sliders of the rules at some stages. Two screens that test the same thing share one. */
function ruleSettings(run: IndexRun, ...stages: Stage[]): Setting[] {
  return dialsOf(run.book)
    .filter(
      ({ id, of }, position, all) =>
        stages.includes(of.stage) && all.findIndex((dial) => dial.id === id) === position,
    )
    .flatMap((dial) => {
      const scale = SCALES[dial.scale](run, dial);
      return scale ? { id: dial.id, label: dial.label, unit: dial.unit, original: dial.value, ...scale } : [];
    });
}

/** A rule book that ranks nothing can still be cut down to its largest members. */
function largestOnly({ book, market, reviews }: IndexRun): Setting[] {
  const size = sizeMeasure(book);
  if (book.selection || (size.kind === 'market_cap' && !market.facts.has('shares_outstanding'))) return [];
  const held = Math.max(...reviews.map(({ ids }) => ids.length));
  const named = {
    id: 'count',
    label: 'Number of stocks',
    hint: `The largest by ${measureLabel(size)}`,
    unit: 'count',
  } as const;
  return [{ ...named, original: held, off: { value: held, label: 'All' }, ...countScale(held, held) }];
}

const COSTS: readonly Setting[] = [
  {
    id: 'annualFee',
    label: 'Annual fee',
    unit: 'fraction',
    original: 0,
    stops: basisPoints([0, 300, 5]),
    off: NONE,
    usual: [0, 0.02],
  },
  {
    id: 'tradingCost',
    label: 'Trading costs',
    hint: 'Of the value bought and sold at each review',
    unit: 'fraction',
    original: 0,
    stops: basisPoints([0, 30, 1], [35, 200, 5]),
    off: NONE,
    usual: [0, 0.01],
  },
];

/** Every number of an index that a slider or a sweep can move, the most telling first. */
export function settingsOf(run: IndexRun): Setting[] {
  const frequency: Setting = {
    id: 'reviewsPerYear',
    label: 'Reviews',
    unit: 'reviews',
    original: reviewsPerYear(run.book),
    stops: REVIEWS_PER_YEAR,
    usual: [0, 12],
  };
  const weights = run.book.weighting.scheme.kind === 'price' ? [] : ruleSettings(run, 'size', 'capping');
  // A fund's own dates are its reviews.
  const isScheduled = run.book.universe.kind !== 'fund' || run.book.schedule.length > 0;
  const membership = [
    ...ruleSettings(run, 'selection'),
    ...largestOnly(run),
    ...(isScheduled ? [frequency] : []),
  ];
  const first = isEqual(run.book.weighting) ? [...membership, ...weights] : [...weights, ...membership];
  return [
    ...ruleSettings(run, 'level'),
    ...first,
    ...ruleSettings(run, 'screen', 'issuer', 'schedule'),
    ...COSTS,
  ].map(withOriginal);
}
