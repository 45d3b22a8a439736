import type { Measure } from '../rules/measures/measure';
import { readMeasure } from '../rules/measures/measureOn';
import { valueAt } from '../rules/paths';
import type { Weighting } from '../rules/weighting/weighting';
import type { PlacedDial } from './dialsOf';
import { quantileSorted, range, ticks } from 'd3';
import { inUniverse } from '../data/market/lookups';
import type { IndexRun } from '../index/calculation/indexRun';
import type { Setting } from './setting';
import { measureDay } from '../rules/measures/measureReader';

const NO_CAP = { value: 1, label: 'None' };
export const NONE = { value: 0, label: 'None' };

/** Counted in basis points, so that no stop is off by a rounding error. */
export function basisPoints(...spans: [from: number, to: number, step: number][]): number[] {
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

function firstFrom(stops: readonly number[], value: number): number {
  return stops.find((stop) => stop >= value) ?? stops[stops.length - 1];
}

export function isEqual({ scheme, tilts = [] }: Weighting): boolean {
  return scheme.kind === 'equal' && tilts.length === 0;
}

type Scale = Pick<Setting, 'hint' | 'stops' | 'off' | 'usual'>;

function memberCount({ reviews }: IndexRun): number {
  return reviews[reviews.length - 1].ids.length;
}

function capScale(run: IndexRun): Scale {
  const members = memberCount(run);
  const lowest = firstFrom(members > 200 ? CAP_STOPS : basisPoints([100, 10_000, 100]), 1 / members);
  return {
    hint: isEqual(run.book.weighting) ? 'With equal weights, a cap seldom changes anything' : undefined,
    stops: CAP_STOPS,
    off: NO_CAP,
    usual: lowest > 0.9 ? [0.5, 1] : [lowest, firstFrom(CAP_STOPS, lowest + (members > 100 ? 0.049 : 0.099))],
  };
}

function floorScale(run: IndexRun): Scale {
  const stops = ticks(0, 1 / memberCount(run), 30);
  return { stops, off: NONE, usual: [0, stops[stops.length - 1]] };
}

export function countScale(original: number, most: number): Scale {
  return { stops: COUNT_STOPS.filter((count) => count <= most), usual: [Math.ceil(original / 5), most] };
}

/** A threshold's slider spans the values that the data has. */
function thresholdScale({ market, book, days }: IndexRun, { of, value, unit, scale }: PlacedDial): Scale {
  const measure = valueAt(of.rule, 'measure') as Measure;
  const day = days[days.length - 1];
  const values = market.securities
    .filter((security) => inUniverse(security, day))
    .map(readMeasure(measure, measureDay(market, book, day)))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const at = (share: number): number => quantileSorted(values, share) ?? value;
  const [low, high] = [Math.min(at(0.02), value), Math.max(at(0.98), value)];
  // With room above the data, but a share that never passes 100% stops there.
  const top = unit === 'fraction' && high <= 1 ? Math.min(1, 1.5 * high) : 1.5 * high;
  const stops =
    unit === 'usd'
      ? [0, ...MONEY_STOPS.filter((stop) => stop >= low / 10 && stop <= top)]
      : ticks(Math.min(low, 0), top > 0 ? top : 1, 50);
  const [from, to] = (scale === 'minimum' ? [0.02, 0.75] : [0.25, 0.98]).map((share) =>
    firstFrom(stops, at(share)),
  );
  return { stops, usual: from < to ? [from, to] : [stops[0], stops[stops.length - 1]] };
}

/** From near 0 to a few times the rule's own value. */
function aroundScale(_: IndexRun, { value, unit }: PlacedDial): Scale {
  const far = unit === 'fraction' ? Math.min(1, 3 * value) : 3 * (value || 1);
  const stops = ticks(Math.min(0, far), Math.max(0, far), 50).filter((stop) => stop !== 0);
  const [from, to] = [value / 2, 1.5 * value || 1].sort((a, b) => a - b).map((end) => firstFrom(stops, end));
  return { stops, usual: [from, to] };
}

/** The stops of each kind of slider. Undefined where the data gives it nothing to move. */
export const SCALES: Record<PlacedDial['scale'], (run: IndexRun, dial: PlacedDial) => Scale | undefined> = {
  cap: capScale,
  floor: floorScale,
  groupCap: ({ market }) =>
    market.securities.some(({ sector }) => sector)
      ? { stops: basisPoints([1000, 5000, 100], [5500, 10_000, 500]), off: NO_CAP, usual: [0.2, 0.6] }
      : undefined,
  count: (_, { value }) => countScale(value, 2 * value),
  share: () => ({ stops: basisPoints([0, 10_000, 250]), usual: [0.5, 1] }),
  around: aroundScale,
  minimum: thresholdScale,
  maximum: thresholdScale,
};
