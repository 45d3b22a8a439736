import { isoDate, type Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import { NYSE } from '../../calendar/nyse';
import { median } from '../health/step';
import { splitText } from '../health/wording';
import type { FiledSplit, FilerAccounts, FilingDoubt } from '../market/filer';
import type { PriceBasis, PriceSeries } from '../market/marketData';
import { floatShares, type DatedSplit } from './floatShares';
import { lastClose } from './listings';

/** A smaller split cannot be told from a day's move. */
const CLEAR = Math.log(1.24);
/** In calendar days: how far a split may be outside the two filings whose counts it lies between. */
const MARGIN = 60;
/** A float is rounded, and is taken at another price than the close, so it may exceed the market cap by this. */
export const FULL_FLOAT = 1.25;

export interface Closes {
  readonly series: PriceSeries;
  readonly basis: PriceBasis;
  readonly listed: readonly { readonly day: Day; readonly ratio: number }[];
  /** Whether the user has taken out the split that was given on a day. */
  isRefused(day: Day): boolean;
}

export interface Placing {
  /** What the closes turn out to be. */
  readonly basis: PriceBasis;
  /** Every split that bears on the counts. */
  readonly splits: readonly DatedSplit[];
  /** Those that the data set has to gain. */
  readonly inferred: readonly DatedSplit[];
  /** Counts filed before this cannot be put with the closes. */
  readonly from: Day;
  readonly doubts: readonly Omit<FilingDoubt, 'symbol'>[];
}

const sizeOf = (ratio: number): number => Math.abs(Math.log(ratio));

function tradingDay(day: Day, side: 'tradingDayOnOrAfter' | 'tradingDayOnOrBefore'): Day {
  return day > NYSE.first + 7 && day < NYSE.end - 7 ? NYSE[side](day) : day;
}

/** Filings date a split by the evening before it. Any day between the two counts gives the same market caps. */
function likelyDay({ stated, by }: FiledSplit): Day {
  const latest = tradingDay(by, 'tradingDayOnOrBefore');
  return stated === undefined ? latest : Math.min(latest, tradingDay(stated + 1, 'tradingDayOnOrAfter'));
}

/** The day on which the closes fall by a split, if they do. */
function dayShown({ days, closes }: PriceSeries, { ratio, after, by }: FiledSplit): Day | undefined {
  if (sizeOf(ratio) < CLEAR) return undefined;
  let [day, least]: [Day | undefined, number] = [undefined, Math.min(0.35, sizeOf(ratio) / 4)];
  for (let at = Math.max(1, lastOnOrBefore(days, after - MARGIN)); days[at] <= by + MARGIN; at++) {
    const misfit = sizeOf(closes[at - 1] / closes[at] / ratio);
    if (misfit < least) [day, least] = [days[at], misfit];
  }
  return day;
}

/** Whether the floats on each side of a jump in the counts say that the closes are adjusted for it. Undefined if they cannot tell. */
function floatsSay(
  accounts: FilerAccounts,
  series: PriceSeries,
  { ratio, after, by }: FiledSplit,
): boolean | undefined {
  const shares = floatShares(accounts, series, []);
  const before = shares.findLast(({ float }) => float.period < after - MARGIN);
  const since = shares.find(({ float }) => float.period > by);
  if (!before || !since) return undefined;
  return sizeOf(before.share / since.share / ratio) < sizeOf(before.share / since.share);
}

/** How many of the splits after the last close the closes are adjusted for. Undefined if no float can tell. */
function laterInCloses(shares: readonly number[], later: readonly FiledSplit[]): number | undefined {
  if (shares.length === 0) return undefined;
  let share = median(shares.slice(-3));
  if (share > 0.45 && share <= FULL_FLOAT) return 0;
  let [best, highest] = [0, share <= FULL_FLOAT ? share : 0];
  later.forEach(({ ratio }, at) => {
    share /= ratio;
    if (share <= FULL_FLOAT && share > highest) [best, highest] = [at + 1, share];
  });
  return best;
}

function foundText(split: FiledSplit, isShown: boolean): string {
  const what = `The share counts filed on ${isoDate(split.after)} and ${isoDate(split.by)} ${split.evidence === 'stated' ? 'show' : 'suggest'} a ${splitText(split.ratio)} split that the data did not list.`;
  return isShown
    ? `${what} The closes show it on this day, so it was added.`
    : `${what} The closes are adjusted for it, so it was added. Its day is an estimate, which changes neither its market cap nor its return.`;
}

/** Puts the splits in a company's counts together with one security's closes and listed splits. */
export function placeSplits(accounts: FilerAccounts, closes: Closes): Placing {
  const { series } = closes;
  const [first, last] = [series.days[0], lastClose(series)];
  const listed: { day: Day; ratio: number; countedFrom?: Day }[] = closes.listed.map(({ day, ratio }) => ({
    day: tradingDay(day, 'tradingDayOnOrAfter'),
    ratio,
  }));
  const found: { split: FiledSplit; day: Day; isShown: boolean }[] = [];
  const later: FiledSplit[] = [];
  const outside: DatedSplit[] = [];
  for (const split of accounts.splits) {
    const { ratio, after, by, evidence } = split;
    const same = listed.find(
      (each) =>
        !each.countedFrom &&
        each.day > after - MARGIN &&
        each.day < by + MARGIN &&
        sizeOf(each.ratio / ratio) < 0.03,
    );
    if (same) same.countedFrom = by;
    if (
      same ??
      listed.some((each) => each.day > after && each.day <= by && sizeOf(each.ratio) > sizeOf(ratio) / 2)
    )
      continue;
    const shown = dayShown(series, split);
    const day = shown ?? likelyDay(split);
    if (closes.isRefused(day)) continue;
    if (shown === undefined && day > last) {
      if (evidence !== 'unlikely') later.push(split);
    } else if (by <= first && shown === undefined) {
      if (evidence !== 'unlikely') outside.push({ day, ratio, countedFrom: by, inCloses: false });
    } else if (
      shown !== undefined ||
      evidence === 'stated' ||
      (floatsSay(accounts, series, split) ?? (evidence === 'likely' && closes.basis !== 'traded'))
    ) {
      // Closes as traded that do not show it, and start between the two counts, start after it.
      const isBefore = shown === undefined && closes.basis === 'traded' && after < first;
      found.push({ split, day: isBefore ? Math.min(day, first) : day, isShown: shown !== undefined });
    }
  }

  const isClear = (day: Day, ratio: number): boolean => day > first && day <= last && sizeOf(ratio) >= CLEAR;
  const clear = found.filter(({ day, split }) => isClear(day, split.ratio));
  const isOpen = clear.length > 0 && !listed.some(({ day, ratio }) => isClear(day, ratio));
  let { basis } = closes;
  if (isOpen && basis === 'split_adjusted' && clear.every(({ isShown }) => isShown)) basis = 'traded';
  else if (isOpen && basis === 'traded' && clear.every(({ isShown }) => !isShown)) basis = 'split_adjusted';
  const isAdjusted = basis !== 'traded';

  const inferred: DatedSplit[] = [];
  const doubts: Omit<FilingDoubt, 'symbol'>[] = [];
  let from = -Infinity;
  for (const each of found) {
    const { split, day, isShown } = each;
    const dated = { day, ratio: split.ratio, countedFrom: split.by };
    if (!clear.includes(each) || isShown !== isAdjusted) {
      inferred.push({ ...dated, inCloses: isAdjusted });
      if (clear.includes(each) && split.evidence !== 'stated')
        doubts.push({ kind: 'filed_split', day, cause: foundText(split, isShown) });
      continue;
    }
    outside.push({ ...dated, inCloses: !isShown });
    if (!isShown) from = split.by;
    const cause = isShown
      ? `The filings have a ${splitText(split.ratio)} split here, which the closes still show though they are adjusted for others. Until it is listed, the market cap is wrong up to ${isoDate(split.by)}.`
      : `The filings have a ${splitText(split.ratio)} split about here, which the closes do not show though they show others. Earlier share counts are left out, since they would give a wrong market cap.`;
    doubts.push({ kind: 'filed_count', day, cause });
  }

  const known = [...listed.map((each) => ({ ...each, inCloses: isAdjusted })), ...inferred, ...outside];
  const dated = later.map((split) => ({
    day: likelyDay(split),
    ratio: split.ratio,
    countedFrom: split.by,
    inCloses: false,
  }));
  // Closes that end before a split are adjusted for it if they were downloaded after it.
  const shares = later.length > 0 ? floatShares(accounts, series, [...known, ...dated]) : [];
  const isFree = isAdjusted || listed.length + inferred.length === 0;
  const adjustedFor = isFree
    ? laterInCloses(
        shares.map(({ share }) => share),
        later,
      )
    : 0;
  const adjusted = dated.slice(0, adjustedFor ?? 0).map((split) => ({ ...split, inCloses: true }));
  if (adjusted.length > 0 && !isAdjusted) basis = 'split_adjusted';
  adjusted.forEach(({ day }, at) =>
    doubts.push({ kind: 'filed_split', day, cause: foundText(later[at], false) }),
  );
  if (adjustedFor === undefined && isAdjusted && later.length > 0) {
    doubts.push({
      kind: 'filed_count',
      day: last,
      cause: `The filings have a ${splitText(later[0].ratio)} split by ${isoDate(later[0].by)}, after the last close. The closes are taken as not adjusted for it. If they were downloaded later, add the split to the corporate actions, or every market cap is wrong.`,
    });
  }
  return {
    basis,
    splits: [...known, ...adjusted, ...dated.slice(adjusted.length)],
    inferred: [...inferred, ...adjusted],
    from,
    doubts,
  };
}
