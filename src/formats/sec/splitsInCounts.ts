import type { Day } from '../../engine/calendar/day';
import type { FiledCount, FiledSplit } from '../../engine/data/market/filer';
import { byFiling, type FiledValue } from './filedValues';
import { isWithin, thousandsIn } from './shareCounts';

export const SPLIT_TAGS = [
  'StockholdersEquityNoteStockSplitConversionRatio1',
  'StockholdersEquityNoteStockSplitConversionRatio',
];

const FRACTIONS = [3 / 2, 5 / 2, 7 / 2];
/** Too near 1 to be told from new shares, unless earlier counts are restated by them. */
const SMALL_FRACTIONS = [4 / 3, 5 / 3, 5 / 4, 6 / 5, 7 / 5, 1.15, 1.1, 1.05];
/** The ratios that companies choose, above those that are all in use. */
const LARGE = [12, 15, 16, 20, 25, 30, 35, 40, 50, 60, 75, 80, 100, 150, 200, 250];
/** In calendar days: by then the filing after next has come. */
const TWO_FILINGS = 130;

/** A count of one period, as two filings gave it. */
interface Repeat {
  readonly first: Day;
  readonly again: Day;
  readonly ratio: number;
}

function repeatsIn(values: readonly FiledValue[]): Repeat[] {
  const known = new Map<string, FiledValue>();
  return byFiling(values).flatMap((filing) =>
    filing.flatMap((each) => {
      const key = `${each.rank} ${each.start} ${each.period}`;
      const earlier = known.get(key);
      known.set(key, each);
      if (!earlier || earlier.filed === each.filed || each.rank === 0) return [];
      return { first: earlier.filed, again: each.filed, ratio: each.value / earlier.value };
    }),
  );
}

/** The split that a ratio is within a `factor` of, forward or reverse. */
function roundRatio(ratio: number, factor: number, choices: readonly number[]): number | undefined {
  const size = Math.max(ratio, 1 / ratio);
  const [nearest] = choices.toSorted((a, b) => Math.abs(Math.log(size / a)) - Math.abs(Math.log(size / b)));
  if (nearest === 1 || !isWithin(size, nearest, factor)) return undefined;
  return ratio > 1 ? nearest : 1 / nearest;
}

/** Whether a step in the counts is better explained with a split than without one. */
function bearsOut(step: number, ratio: number): boolean {
  // A company that has to reverse its shares is often issuing many more.
  if (ratio <= 1 / 2) return step < 0.8 && step > ratio / 1.5;
  return Math.abs(Math.log(step / ratio)) < Math.abs(Math.log(step));
}

/** The splits by which filings restate earlier counts, by the position of the first count on the new basis. */
function restatedSplits(counts: readonly FiledCount[], repeats: readonly Repeat[]): Map<number, number> {
  const splits = new Map<number, number>();
  for (const { first, again, ratio: restated } of repeats) {
    if (isWithin(restated, 1, 1.04)) continue;
    // A cover's count may take the new basis a filing sooner or later than the accounts.
    const steps = [...counts.keys()].filter(
      (at) => at > 0 && counts[at].filed >= first && counts[at - 1].filed <= again,
    );
    const found = steps.flatMap((at) => splits.get(at) ?? []);
    const rest = found.reduce((left, ratio) => left / ratio, restated);
    if (found.some((ratio) => isWithin(ratio, restated, 1.01))) continue;
    const size = Math.max(rest, 1 / rest);
    const ratio = roundRatio(rest, 1.004, [Math.round(size), ...FRACTIONS, ...SMALL_FRACTIONS]);
    if (ratio === undefined) continue;
    const stepAt = (at: number): number => counts[at].shares / counts[at - 1].shares;
    const misfit = (at: number): number => Math.abs(Math.log(stepAt(at) / ratio));
    // Counts restated by a thousand are more often a slip of scale, which the steps no longer show.
    const fits = (at: number): boolean =>
      thousandsIn(ratio, 30) === 1 ? bearsOut(stepAt(at), ratio) : misfit(at) < Math.log(5);
    const at = steps
      .filter((step) => !splits.has(step) && fits(step))
      .sort((a, b) => misfit(a) - misfit(b))
      .at(0);
    if (at !== undefined) splits.set(at, ratio);
  }
  return splits;
}

/** The jumps in a company's counts that are, or may be, splits. `values` are all its counts, and `ratios` those that it states. */
export function splitsInCounts(
  counts: readonly FiledCount[],
  values: readonly FiledValue[],
  ratios: readonly FiledValue[],
): FiledSplit[] {
  const repeats = repeatsIn(values);
  const restated = restatedSplits(counts, repeats);
  return counts.slice(1).flatMap(({ filed: by, shares }, before): FiledSplit | [] => {
    const after = counts[before].filed;
    const step = shares / counts[before].shares;
    const sure = restated.get(before + 1);
    if (sure === undefined && isWithin(step, 1, 1.2)) return [];

    // A reverse split of 1 for 10 is stated as 10 or as 0.1.
    const near = ratios
      .filter(({ value, period }) => value > 0 && period > after - 365 && period < by + TWO_FILINGS)
      .map(({ value, period }) => ({ ratio: value > 1 === step > 1 ? value : 1 / value, period }))
      .filter(({ ratio }) => isWithin(ratio, sure ?? step, sure ? 1.01 : 1.1) && !isWithin(ratio, 1, 1.04));
    const size = Math.max(step, 1 / step);
    const round = roundRatio(step, size < 1.9 ? 1.02 : 1.06, [
      Math.min(10, Math.round(size)),
      ...FRACTIONS,
      ...LARGE,
    ]);
    const ratio = sure ?? near.at(-1)?.ratio ?? round;
    if (ratio === undefined) return [];

    const days = near.map(({ period }) => period).filter((day) => day >= after && day < by);
    const isRepeated = repeats.some(
      ({ first, again, ratio: change }) =>
        first <= after && again >= by && again < by + TWO_FILINGS && isWithin(change, 1, 1.01),
    );
    const evidence = sure !== undefined || near.length > 0 ? 'stated' : isRepeated ? 'unlikely' : 'likely';
    return { ratio, after, by, ...(days.length > 0 && { stated: Math.max(...days) }), evidence };
  });
}
