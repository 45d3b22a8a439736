import { civilDate, weekdayOf, type Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Market, Security } from '../data/market/market';
import type { Series } from '../data/market/marketData';
import type { IndexRun } from '../index/calculation/indexRun';
import { holdingsOn } from '../index/results/holdingsOn';
import { securitySeries } from './securitySeries';
import { everHeld } from '../index/calculation/dataWarnings';

/** With this much of the weight on weekly or monthly closes, the days between them say nothing of risk. */
const SPARSE_WEIGHT = 0.2;
/** Daily closes are 1.45 calendar days apart on average, and weekly ones 7. */
const SPARSE_GAP = 4.5;

/** A day of the series: its level is that of the run at `position`, times `factor`. */
interface Point {
  readonly day: Day;
  readonly position: number;
  readonly factor: number;
}

function closeDays({ data }: Market, { symbol, trades }: Security): Int32Array {
  return data.prices.get(symbol)?.days ?? trades.days;
}

function isSparse(days: Int32Array): boolean {
  return days.length > 1 && (days[days.length - 1] - days[0]) / (days.length - 1) > SPARSE_GAP;
}

/** The days on which most of the sparse weight has a close; undefined for a run on daily closes. */
function sparseDays({ market, reviews }: IndexRun): Day[] | undefined {
  if (market.securities.every(({ isUnbroken }) => isUnbroken)) return undefined;
  const weights = new Map<number, number>();
  for (const { ids, weights: own } of reviews) {
    ids.forEach((id, k) => {
      if (!market.securities[id].isUnbroken)
        weights.set(id, (weights.get(id) ?? 0) + own[k] / reviews.length);
    });
  }
  const sparse = [...weights]
    .map(([id, weight]) => ({ days: closeDays(market, market.securities[id]), weight }))
    .filter(({ days }) => isSparse(days));
  if (sparse.reduce((sum, { weight }) => sum + weight, 0) < SPARSE_WEIGHT) return undefined;
  const closing = new Map<Day, number>();
  for (const { days, weight } of sparse)
    for (const day of days) closing.set(day, (closing.get(day) ?? 0) + weight);
  const listedOn = (day: Day): number =>
    sparse.reduce(
      (sum, { days, weight }) => sum + (days[0] <= day && day <= days[days.length - 1] ? weight : 0),
      0,
    );
  const found = [...closing].filter(([day, weight]) => weight >= listedOn(day) / 2).map(([day]) => day);
  return found.length > 2 ? found : undefined;
}

/** The ends of months that fall on a weekend, where a member trades through it. */
function weekendMonthEnds({ market, reviews }: IndexRun): Day[] {
  const ends = new Set<Day>();
  for (const security of everHeld(market, reviews, [])) {
    const days = closeDays(market, security);
    if (days.length === security.trades.days.length) continue;
    for (const day of days) {
      if (weekdayOf(day) % 6 === 0 && civilDate(day + 1).date === 1) ends.add(day);
    }
  }
  return [...ends];
}

function pointsOf(run: IndexRun): Point[] | undefined {
  const { days, market } = run;
  const [first, last] = [days[0], days[days.length - 1]];
  const [sparse, weekends] = [sparseDays(run), weekendMonthEnds(run)];
  if (!sparse && weekends.length === 0) return undefined;
  const within = (sparse ?? [...days, ...weekends])
    .filter((day) => day > first && day < last)
    .sort((a, b) => a - b);
  // A close on a day off reaches the run on the next trading day, which is then no close of its own.
  const carries = (from: Day, to: Day): boolean =>
    sparse !== undefined && market.calendar.tradingDayOnOrAfter(from) === to;
  const known = new Map<Security, Series>();
  const valueOn = (security: Security, day: Day): number => {
    const series = known.get(security) ?? securitySeries(market, security, 'gtr');
    known.set(security, series);
    return series.values[lastOnOrBefore(series.days, day)];
  };
  const kept = within.filter((day) => !carries(day, last));
  return [first, ...kept, last].map((day) => {
    const position = lastOnOrBefore(days, day);
    if (days[position] === day) return { day, position, factor: 1 };
    const factor = holdingsOn(run, day).reduce(
      (sum, { security, weight }) =>
        sum + weight * (valueOn(security, day) / valueOn(security, days[position]) || 1),
      0,
    );
    return { day, position, factor };
  });
}

const points = new WeakMap<IndexRun['days'], Point[] | undefined>();

/**
 * A run's levels on the days of its members' closes, which is what statistics are taken from. A run has a level on each
 * trading day and no other: too many for monthly closes, and too few where a year ends on a Saturday that trades.
 */
export function runSeries(run: IndexRun, levels: Float64Array): Series {
  if (!points.has(run.days)) points.set(run.days, run.days.length > 2 ? pointsOf(run) : undefined);
  const found = points.get(run.days);
  if (!found) return { days: run.days, values: levels };
  return {
    days: Int32Array.from(found, ({ day }) => day),
    values: Float64Array.from(found, ({ position, factor }) => levels[position] * factor),
  };
}
