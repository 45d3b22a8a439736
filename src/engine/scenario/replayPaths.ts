import { isoDate, parseDay, type Day } from '../calendar/day';
import { InputError } from '../InputError';
import { dailyReturns } from '../data/market/dailyReturns';
import { crossRate } from '../data/market/exchangeRates';
import { inUniverse, lastDayOf, priceAt, rowOf } from '../data/market/lookups';
import type { Market, MarketEvent, Security } from '../data/market/market';
import type { ScenarioChanges } from './scenario';

/** What one unit held at the period's start was worth on each of its trading days. */
export interface ReplayPath {
  readonly growth: Float64Array;
  /** Whose prices these are, for a company that was not listed yet. */
  readonly standIn?: 'sector' | 'market';
}

interface ReplayPaths {
  readonly length: number;
  of(security: Pick<Security, 'symbol' | 'sector'>): ReplayPath;
}

/** Turns a day's total return into its price return, in which a spun-off company still counts. */
function priceOnly(market: Market, security: Security, event: MarketEvent): number {
  const { type, action, day, other, priceBefore, priceAfter } = event;
  if (type === 'dividend') return priceBefore > 0 ? priceAfter / priceBefore : 1;
  if (type !== 'spin_off' || action.price !== undefined) return 1;
  const row = rowOf(market, day);
  const rate = crossRate(market.data.fx, market.securities[other].currency, security.currency, day);
  const gain = ((action.ratio ?? 0) * priceAt(market, row, other) * rate) / priceAt(market, row, security.id);
  return Number.isFinite(gain) ? 1 + gain : 1;
}

function ownGrowth(
  market: Market,
  security: Security,
  first: number,
  last: number,
  currency: string,
): Float64Array {
  const steps = dailyReturns(market, security, first + 1, last).map((change) => 1 + change);
  for (const event of security.events) {
    const row = rowOf(market, event.day);
    if (row > first && row <= last) steps[row - first - 1] *= priceOnly(market, security, event);
  }
  const rateAt = (row: number): number =>
    crossRate(market.data.fx, security.currency, currency, market.days[row]);
  const growth = new Float64Array(steps.length + 1).fill(1);
  for (let k = 0; k < steps.length; k++) growth[k + 1] = growth[k] * steps[k];
  if (security.currency === currency) return growth;
  return growth.map((value, k) => (value * rateAt(first + k)) / rateAt(first));
}

function average(paths: readonly Float64Array[]): Float64Array {
  const mean = new Float64Array(paths[0].length);
  for (const path of paths) for (let k = 0; k < mean.length; k++) mean[k] += path[k] / paths.length;
  return mean;
}

function tracePaths(market: Market, from: Day, to: Day, currency: string): ReplayPaths {
  const [first, last] = [rowOf(market, from), rowOf(market, to)];
  if (first < 0 || to > lastDayOf(market)) {
    throw new InputError(
      `The period to replay must lie within the data, ${isoDate(market.days[0])} to ${isoDate(lastDayOf(market))}.`,
    );
  }
  if (last <= first)
    throw new InputError('The period to replay must end on a later trading day than it starts.');

  const listed = market.securities
    .filter((security) => inUniverse(security, market.days[first]))
    .map((security) => ({ security, growth: ownGrowth(market, security, first, last, currency) }))
    .filter(({ growth }) => Number.isFinite(growth.at(-1)));
  if (listed.length === 0) throw new InputError(`No company in the data has a price on ${isoDate(from)}.`);
  const own = new Map(listed.map(({ security, growth }) => [security.symbol, { growth }]));

  const standIns = new Map<string, ReplayPath>();
  const standInFor = (sector: string): ReplayPath => {
    const peers = listed.filter(({ security }) => sector !== '' && security.sector === sector);
    const path: ReplayPath = {
      growth: average((peers.length > 0 ? peers : listed).map(({ growth }) => growth)),
      standIn: peers.length > 0 ? 'sector' : 'market',
    };
    standIns.set(sector, path);
    return path;
  };
  return {
    length: last - first + 1,
    of: ({ symbol, sector }) => own.get(symbol) ?? standIns.get(sector) ?? standInFor(sector),
  };
}

const latest = new WeakMap<Market, { key: string; paths: ReplayPaths }>();

/** Each company's prices through a past period, in one currency and without ordinary dividends. */
export function replayPaths(
  market: Market,
  { from, to }: NonNullable<ScenarioChanges['replay']>,
  currency: string,
): ReplayPaths {
  const key = `${from} ${to} ${currency}`;
  let known = latest.get(market);
  if (known?.key !== key) {
    latest.set(market, (known = { key, paths: tracePaths(market, parseDay(from), parseDay(to), currency) }));
  }
  return known.paths;
}
