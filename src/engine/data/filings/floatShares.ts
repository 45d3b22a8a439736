import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { FiledCount, FiledFloat, FilerAccounts } from '../market/filer';
import type { PriceSeries } from '../market/marketData';

/** A split on its day, whether it is listed or was found in the filings. */
export interface DatedSplit {
  readonly day: Day;
  readonly ratio: number;
  /** The day on which the first count that allows for it was filed, where the counts show it. */
  readonly countedFrom?: Day;
  /** The stored closes before it have been adjusted for it. */
  readonly inCloses: boolean;
}

/** In calendar days: how far a close, and a count, may be from a float's day. */
const NEAR = { close: 7, count: 200 };

/** A count in the shares that were traded on a day. */
export function sharesOn({ shares, filed }: FiledCount, day: Day, splits: readonly DatedSplit[]): number {
  for (const { day: from, ratio, countedFrom = from } of splits) {
    const [isCounted, hasHappened] = [filed >= countedFrom, day >= from];
    if (isCounted !== hasHappened) shares = hasHappened ? shares * ratio : shares / ratio;
  }
  return shares;
}

/** The last close on or before a day, as it was traded. NaN if there is none near. */
export function closeOn({ days, closes }: PriceSeries, day: Day, splits: readonly DatedSplit[]): number {
  const at = lastOnOrBefore(days, day);
  if (at < 0 || day - days[at] > NEAR.close) return NaN;
  return splits.reduce(
    (close, split) => (split.inCloses && split.day > day ? close * split.ratio : close),
    closes[at],
  );
}

export interface FloatShare {
  readonly float: FiledFloat;
  /** Of the market cap on its day. Far above 1, it shows that the counts and the closes are not of the same share. */
  readonly share: number;
}

/** Each public float against the market cap, by the counts that were known when it was filed. */
export function floatShares(
  { floats, counts }: Pick<FilerAccounts, 'floats' | 'counts'>,
  series: PriceSeries,
  splits: readonly DatedSplit[],
): FloatShare[] {
  return floats.flatMap((float) => {
    const distance = ({ period }: FiledCount): number => Math.abs(period - float.period);
    const count = counts
      .filter((each) => each.filed <= float.filed && distance(each) <= NEAR.count)
      .sort((a, b) => distance(a) - distance(b))
      .at(0);
    const cap = count ? sharesOn(count, float.period, splits) * closeOn(series, float.period, splits) : NaN;
    return cap > 0 ? { float, share: float.dollars / cap } : [];
  });
}
