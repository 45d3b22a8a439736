import { quantileSorted, range, ticks } from 'd3';
import type { IndexRun } from '../index/calculation/indexRun';
import { inUniverse } from '../data/market/lookups';
import { measureOn } from '../rules/measures/measureOn';
import type { Weighting } from '../rules/ruleBook';
import type { Screen } from '../rules/screen';
import { COMPARISON_LABELS, measureLabel, measureUnit } from '../rules/words';
import { capitalised } from '../text/capitalised';
import { highestCap, isSectorCap, reviewsPerYear, sizeMeasure } from './changeRules';
import { REVIEWS_PER_YEAR } from './scenario';
import { screenThreshold } from './screenThreshold';
import type { Setting } from './setting';

const NO_CAP = { value: 1, label: 'None' };
const NONE = { value: 0, label: 'None' };

/** Counted in basis points, so that no stop is off by a rounding error. */
function basisPoints(...spans: [from: number, to: number, step: number][]): number[] {
  return spans.flatMap(([from, to, step]) => range(from, to + 1, step)).map((points) => points / 10_000);
}

const CAP_STOPS = basisPoints([25, 1000, 25], [1100, 2500, 100], [3000, 5000, 500], [6000, 10_000, 1000]);
const COUNT_STOPS = [
  ...range(1, 30),
  ...range(30, 100, 5),
  ...range(100, 500, 25),
  ...range(500, 100_001, 100),
];
const MONEY_STOPS = range(0, 13).flatMap((power) =>
  [1, 1.5, 2, 2.5, 3, 4, 5, 7.5].map((lead) => lead * 10 ** power),
);

function withOriginal(setting: Setting): Setting {
  return { ...setting, stops: [...new Set([...setting.stops, setting.original])].sort((a, b) => a - b) };
}

function firstFrom(stops: readonly number[], value: number): number {
  return stops.find((stop) => stop >= value) ?? stops[stops.length - 1];
}

function isEqual({ scheme, tilts = [] }: Weighting): boolean {
  return scheme.kind === 'equal' && tilts.length === 0;
}

function weightSettings({ book: { weighting }, market }: IndexRun, members: number): Setting[] {
  if (weighting.scheme.kind === 'price') return [];
  const lowestCap = firstFrom(members > 200 ? CAP_STOPS : basisPoints([100, 10_000, 100]), 1 / members);
  const floors = ticks(0, 1 / members, 30);
  const cap: Setting = {
    id: 'cap',
    label: 'Cap per stock',
    hint: isEqual(weighting) ? 'With equal weights, a cap seldom changes anything' : undefined,
    unit: 'fraction',
    original: highestCap(weighting),
    stops: CAP_STOPS,
    off: NO_CAP,
    usual:
      lowestCap > 0.9
        ? [0.5, 1]
        : [lowestCap, firstFrom(CAP_STOPS, lowestCap + (members > 100 ? 0.049 : 0.099))],
  };
  const floor: Setting = {
    id: 'floor',
    label: 'Floor per stock',
    unit: 'fraction',
    original: weighting.floor ?? 0,
    stops: floors,
    off: NONE,
    usual: [0, floors[floors.length - 1]],
  };
  const sectorCap: Setting = {
    id: 'sectorCap',
    label: 'Cap per sector',
    unit: 'fraction',
    original: weighting.groupCaps?.find(isSectorCap)?.cap ?? 1,
    stops: basisPoints([1000, 5000, 100], [5500, 10_000, 500]),
    off: NO_CAP,
    usual: [0.2, 0.6],
  };
  return market.securities.some(({ sector }) => sector) ? [cap, floor, sectorCap] : [cap, floor];
}

function countSettings({ book, market, reviews }: IndexRun): Setting[] {
  const size = sizeMeasure(book);
  if (!book.selection && size.kind === 'market_cap' && !market.facts.has('shares_outstanding')) return [];
  const held = Math.max(...reviews.map(({ ids }) => ids.length));
  const original = book.selection?.count ?? held;
  const most = book.selection ? 2 * original : held;
  const setting: Setting = {
    id: 'count',
    label: 'Number of stocks',
    hint: book.selection ? undefined : `The largest by ${measureLabel(size)}`,
    unit: 'count',
    original,
    stops: COUNT_STOPS.filter((count) => count <= most),
    off: book.selection ? undefined : { value: held, label: 'All' },
    usual: [Math.ceil(original / 5), most],
  };
  return [setting];
}

type Scale = Pick<Setting, 'label' | 'unit' | 'stops' | 'usual'>;

/** A threshold's slider spans the values that the data has. */
function thresholdScale(
  { market, book, days }: IndexRun,
  screen: Extract<Screen, { kind: 'threshold' }>,
): Scale {
  const day = days[days.length - 1];
  const values = market.securities
    .filter((security) => inUniverse(security, day))
    .map(measureOn(market, screen.measure, day, book.theme))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const at = (share: number): number => quantileSorted(values, share) ?? screen.value;
  const [low, high] = [Math.min(at(0.02), screen.value), Math.max(at(0.98), screen.value)];
  const unit = measureUnit(screen.measure);
  // With room above the data, but a share that never passes 100% stops there.
  const top = unit === 'fraction' && high <= 1 ? Math.min(1, 1.5 * high) : 1.5 * high;
  const stops =
    unit === 'usd'
      ? [0, ...MONEY_STOPS.filter((stop) => stop >= low / 10 && stop <= top)]
      : ticks(Math.min(low, 0), top > 0 ? top : 1, 50);
  const isMinimum = screen.test === 'at_least' || screen.test === 'above';
  const [from, to] = (isMinimum ? [0.02, 0.75] : [0.25, 0.98]).map((share) => firstFrom(stops, at(share)));
  return {
    label: `${capitalised(measureLabel(screen.measure))} ${COMPARISON_LABELS[screen.test]}`,
    unit,
    stops,
    usual: from < to ? [from, to] : [stops[0], stops[stops.length - 1]],
  };
}

function screenSettings(run: IndexRun): Setting[] {
  const settings = run.book.screens.flatMap((screen): Setting[] => {
    const threshold = screenThreshold(screen);
    if (!threshold) return [];
    const label =
      screen.kind === 'trading_record' ? 'Days traded at least' : 'Dividend against last year at least';
    const scale: Scale =
      screen.kind === 'threshold'
        ? thresholdScale(run, screen)
        : { label, unit: 'fraction', stops: basisPoints([0, 10_000, 250]), usual: [0.5, 1] };
    return [{ id: `screen:${threshold.key}`, original: threshold.value, ...scale }];
  });
  return settings.filter(
    (setting, position) => settings.findIndex(({ id }) => id === setting.id) === position,
  );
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
  const members = run.reviews[run.reviews.length - 1].ids.length;
  const weights = weightSettings(run, members);
  const membership = [...countSettings(run), frequency];
  const first = isEqual(run.book.weighting) ? [...membership, ...weights] : [...weights, ...membership];
  return [...first, ...screenSettings(run), ...COSTS].map(withOriginal);
}
