import { isoDate } from '../../../engine/calendar/day';
import { lastOnOrBefore } from '../../../engine/calendar/lastOnOrBefore';
import type { PriceBasis, PriceSeries } from '../../../engine/data/market/marketData';
import type { OpenTable } from '../../tables/OpenTable';
import type { Dividend, History, Split } from './history';

/** A smaller split cannot be told from a day's move. */
const CLEAR_SPLIT = Math.log(1.24);
const NEARBY_DAYS = 5;

function moveAt({ closes }: PriceSeries, at: number): number {
  return Math.log(closes[at - 1] / closes[at]);
}

/** For each clear split within the closes: where it is, and whether they fall by it there. */
function splitsShown(
  series: PriceSeries,
  splits: readonly Split[],
): { split: Split; at: number; shown: boolean }[] {
  return splits.flatMap((split) => {
    const at = lastOnOrBefore(series.days, split.day - 1) + 1;
    const size = Math.log(split.ratio);
    if (at === 0 || at === series.days.length || Math.abs(size) < CLEAR_SPLIT) return [];
    const move = moveAt(series, at);
    return { split, at, shown: Math.abs(move - size) < Math.abs(move) };
  });
}

/** Traded prices have at most four decimals, give or take a vendor's single precision. */
function isOffTick(close: number, factor = 1): boolean {
  const traded = close * factor;
  return Math.abs(traded - Math.round(traded * 1e4) / 1e4) > factor * Math.max(1e-7 * close, 6e-7);
}

/** Adjusting for dividends leaves long decimals on every close before the last of them. */
function looksDividendAdjusted(
  { days, closes }: PriceSeries,
  dividends: readonly Dividend[],
  splits: readonly Split[],
): boolean {
  const lastPaid = dividends.reduce((last, { day }) => Math.max(last, day), -Infinity);
  const end = dividends.length > 0 ? lastOnOrBefore(days, lastPaid - 1) + 1 : days.length;
  const before = closes.subarray(Math.max(0, end - 200), end);
  const after = closes.subarray(end, end + 200);
  const settled = dividends.length === 0 || (after.length > 0 && !after.some((close) => isOffTick(close)));
  // So does adjusting for a split, but then the close times the split is on a tick again.
  const laterSplits = (at: number): number =>
    splits.reduce((all, { day, ratio }) => (day > days[end - before.length + at] ? all * ratio : all), 1);
  const odd = before.filter((close, at) => isOffTick(close) && isOffTick(close, laterSplits(at)));
  return settled && before.length >= 5 && odd.length > 0.4 * before.length;
}

/** What is known of a security's actions, from every file. */
export interface Clues {
  readonly history: History;
  readonly splits: readonly Split[];
  readonly dividends: readonly Dividend[];
  /** The ratio of its adjusted close to its close steps at a split, which only a traded close does. */
  readonly stepsAtSplit: boolean;
}

export interface BasisFinding {
  readonly basis: PriceBasis;
  /** Nothing shows it: `basis` is only the likeliest. */
  readonly presumed: boolean;
}

/**
 * Whether a table's closes are as traded or adjusted, from their header, their vendor, and how they move at
 * known splits. One table has one basis, so a stock with no split or dividend goes with those that show it.
 */
export function priceBasisOf(table: OpenTable, securities: readonly Clues[]): BasisFinding {
  const byVendor = table.column('close') ? table.layout.vendor?.priceBasis : 'total_return';
  if (byVendor === 'traded' || byVendor === 'total_return') return { basis: byVendor, presumed: false };
  const evidence = securities.flatMap(({ history, splits }) => splitsShown(history.series, splits));
  const shown = evidence.filter((each) => each.shown).length;
  const stepped = !byVendor && evidence.length === 0 && securities.some(({ stepsAtSplit }) => stepsAtSplit);
  if (stepped || shown > evidence.length / 2) return { basis: 'traded', presumed: shown < evidence.length };
  if (byVendor) return { basis: byVendor, presumed: false };
  // Beside an adjusted close, the close excludes dividends; and with no split in sight, its two readings agree.
  if (securities.some(({ history }) => history.adjusted)) return { basis: 'split_adjusted', presumed: false };
  const signs = securities.filter(({ history, dividends, splits }) =>
    looksDividendAdjusted(history.series, dividends, splits),
  );
  if (signs.length > securities.length / 4) return { basis: 'total_return', presumed: true };
  return { basis: 'split_adjusted', presumed: evidence.length === 0 };
}

/** Splits that closes said to be adjusted for them still show, on the day or close to it. */
export function missedSplits({ symbol, series }: History, splits: readonly Split[]): string[] {
  return splitsShown(series, splits).flatMap(({ split, at }) => {
    const size = Math.log(split.ratio);
    for (
      let near = Math.max(1, at - NEARBY_DAYS);
      near <= Math.min(at + NEARBY_DAYS, series.days.length - 1);
      near++
    ) {
      if (Math.abs(moveAt(series, near) - size) > Math.min(0.15, Math.abs(size) / 3)) continue;
      const move = `from ${series.closes[near - 1]} to ${series.closes[near]} on ${isoDate(series.days[near])}`;
      return `${symbol} moves ${move}, though its closes should be adjusted for the split of ${split.ratio} to 1 on ${isoDate(split.day)}. The vendor seems to have missed that split.`;
    }
    return [];
  });
}

/** Closes that jump a hundredfold, as when pounds and pence are mixed. */
export function unitFlips({ symbol, series }: History, splits: readonly Split[]): string[] {
  const { days, closes } = series;
  const flips: number[] = [];
  for (let at = 1; at < closes.length; at++) {
    const change = closes[at] > closes[at - 1] ? closes[at] / closes[at - 1] : closes[at - 1] / closes[at];
    if (change > 70 && change < 140 && !splits.some(({ day }) => day > days[at - 1] && day <= days[at]))
      flips.push(at);
  }
  if (flips.length === 0) return [];
  const [at] = flips;
  const more = flips.length > 1 ? `, and ${flips.length - 1} more such` : '';
  return [
    `${symbol} jumps about 100 times, from ${closes[at - 1]} to ${closes[at]} on ${isoDate(days[at])}${more}. Its unit may flip, as between pounds and pence.`,
  ];
}
