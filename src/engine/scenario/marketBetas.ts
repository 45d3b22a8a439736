import type { Day } from '../calendar/day';
import { dailyReturns, firstReturnRow } from '../data/market/dailyReturns';
import { numberOn } from '../data/market/facts';
import { inUniverse } from '../data/market/lookups';
import type { Market, Security } from '../data/market/market';
import { measureOn } from '../rules/measures/measureOn';
import { windowOf } from '../rules/measures/window';
import { covariance } from '../stats/moments';

const MONTHS = 12;
/** A slope through fewer returns is mostly chance. */
export const FEWEST_RETURNS = 20;

export interface Beta {
  readonly value: number;
  /** `average`: against the average stock, for want of a benchmark. `assumed`: 1, for want of history. */
  readonly source: 'benchmark' | 'average' | 'assumed';
}

const known = new WeakMap<Market, Map<Day, Beta[]>>();

function measureBetas(market: Market, day: Day): Beta[] {
  const { firstRow, lastRow } = windowOf(market, day, MONTHS);
  const returns = market.securities.map((security) => {
    const from = Math.max(firstRow, firstReturnRow(market, security));
    return from > lastRow ? new Float64Array() : dailyReturns(market, security, from, lastRow);
  });
  const benchmark = market.securities.find(
    ({ id, type }) => type === 'benchmark' && returns[id].length >= FEWEST_RETURNS,
  );
  const listed = returns.filter((_, id) => inUniverse(market.securities[id], day));
  const reference = benchmark ? returns[benchmark.id] : averageFromEnd(listed);
  const own = measureOn(market, { kind: 'beta', months: MONTHS }, day);

  return market.securities.map((security: Security): Beta => {
    if (security.type === 'benchmark') return { value: 1, source: 'benchmark' };
    const count = Math.min(returns[security.id].length, reference.length);
    const stated = numberOn(market.facts.get('beta'), security.id, day);
    if (count < FEWEST_RETURNS && Number.isNaN(stated)) return { value: 1, source: 'assumed' };
    if (Number.isFinite(own(security))) return { value: own(security), source: 'benchmark' };
    const [x, y] = [reference.subarray(-count), returns[security.id].subarray(-count)];
    const value = covariance(x, y) / covariance(x, x);
    if (!Number.isFinite(value)) return { value: 1, source: 'assumed' };
    return { value, source: benchmark ? 'benchmark' : 'average' };
  });
}

/** The mean of series that end on the same day. */
function averageFromEnd(all: readonly Float64Array[]): Float64Array {
  const sums = new Float64Array(all.reduce((most, { length }) => Math.max(most, length), 0));
  const counts = new Int32Array(sums.length);
  for (const series of all) {
    for (let k = 0, at = sums.length - series.length; k < series.length; k++, at++) {
      sums[at] += series[k];
      counts[at]++;
    }
  }
  return sums.map((sum, at) => sum / counts[at]);
}

/** Every security's beta as of a day, by id: the one that screens read, where the data gives that. */
export function marketBetas(market: Market, day: Day): readonly Beta[] {
  const byDay = known.get(market) ?? new Map<Day, Beta[]>();
  const betas = byDay.get(day) ?? measureBetas(market, day);
  known.set(market, byDay.set(day, betas));
  return betas;
}
