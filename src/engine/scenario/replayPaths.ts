import { isoDate, parseDay, type Day } from '../calendar/day';
import { InputError } from '../InputError';
import { dailyReturns } from '../data/market/dailyReturns';
import { crossRate } from '../data/market/exchangeRates';
import { absenceOn, lastDayOf, priceAt, rowOf } from '../data/market/lookups';
import type { Market, MarketEvent, Security } from '../data/market/market';
import { cashGrowth } from '../model/cashGrowth';
import { assetClassOf, type Classifiable } from '../model/classes/assetClassOf';
import type { ScenarioChanges } from './scenario';

/** What one unit held at the period's start was worth on each of its trading days. */
export interface ReplayPath {
  readonly growth: Float64Array;
  /** Whose prices these are, for a holding that had none: its named stand-in's, its peers' average, or nobody's. */
  readonly standIn?: 'named' | 'sector' | 'class' | 'none';
}

interface ReplayPaths {
  readonly length: number;
  of(holding: Classifiable & { readonly sector: string; readonly standIn?: string }): ReplayPath;
}

/** Takes an unwanted dividend out of a day's total return, and counts a spun-off company in. */
function adjustment(market: Market, security: Security, event: MarketEvent, dividends: boolean): number {
  const { type, action, day, other, priceBefore, priceAfter } = event;
  if (type === 'dividend') return priceBefore > 0 && !dividends ? priceAfter / priceBefore : 1;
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
  dividends: boolean,
): Float64Array {
  const steps = dailyReturns(market, security, first + 1, last).map((change) => 1 + change);
  for (const event of security.events) {
    const row = rowOf(market, event.day);
    if (row > first && row <= last) steps[row - first - 1] *= adjustment(market, security, event, dividends);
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

function tracePaths(market: Market, from: Day, to: Day, currency: string, dividends: boolean): ReplayPaths {
  const [first, last] = [rowOf(market, from), rowOf(market, to)];
  if (first < 0 || to > lastDayOf(market)) {
    throw new InputError(
      `The period to replay must lie within the data, ${isoDate(market.days[0])} to ${isoDate(lastDayOf(market))}.`,
    );
  }
  if (last <= first)
    throw new InputError('The period to replay must end on a later trading day than it starts.');

  const listed = market.securities
    .filter(
      (security) => security.firstClose <= market.days[first] && !absenceOn(security, market.days[first]),
    )
    .map((security) => ({ security, growth: ownGrowth(market, security, first, last, currency, dividends) }))
    .filter(({ growth }) => Number.isFinite(growth.at(-1)));
  if (listed.length === 0) throw new InputError(`Nothing in the data has a price on ${isoDate(from)}.`);
  const own = new Map(listed.map(({ security, growth }) => [security.symbol, { growth }]));

  const days = market.days.subarray(first, last + 1);
  const still = new Float64Array(days.length).fill(1);
  const cash = dividends ? cashGrowth(market.data, days) : still;

  const averages = new Map<string, Float64Array | undefined>();
  const averageOf = (group: string, isPeer: (security: Security) => boolean): Float64Array | undefined => {
    if (!averages.has(group)) {
      const peers = listed.filter(({ security }) => security.type !== 'benchmark' && isPeer(security));
      averages.set(group, peers.length > 0 ? average(peers.map(({ growth }) => growth)) : undefined);
    }
    return averages.get(group);
  };
  const standInFor: ReplayPaths['of'] = (holding) => {
    const named = own.get(holding.standIn ?? '');
    if (named) return { ...named, standIn: 'named' };
    const { assetClass } = assetClassOf(market, holding);
    if (assetClass === 'cash') return { growth: cash };
    const sector = holding.sector
      ? averageOf(`sector ${holding.sector}`, (peer) => peer.sector === holding.sector)
      : undefined;
    if (sector) return { growth: sector, standIn: 'sector' };
    // Gold says nothing of an option, so "other" has no peers.
    const peers =
      assetClass !== 'other' &&
      averageOf(assetClass, (peer) => assetClassOf(market, peer).assetClass === assetClass);
    return peers ? { growth: peers, standIn: 'class' } : { growth: still, standIn: 'none' };
  };
  return { length: days.length, of: (holding) => own.get(holding.symbol) ?? standInFor(holding) };
}

const latest = new WeakMap<Market, { key: string; paths: ReplayPaths }>();

/** Each holding's value through a past period, in one currency, with ordinary dividends or without. */
export function replayPaths(
  market: Market,
  { from, to }: NonNullable<ScenarioChanges['replay']>,
  currency: string,
  dividends: boolean,
): ReplayPaths {
  const key = `${from} ${to} ${currency} ${dividends}`;
  let known = latest.get(market);
  if (known?.key !== key) {
    latest.set(
      market,
      (known = { key, paths: tracePaths(market, parseDay(from), parseDay(to), currency, dividends) }),
    );
  }
  return known.paths;
}
