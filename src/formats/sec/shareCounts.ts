import type { FiledCount } from '../../engine/data/market/filer';
import { median } from '../../engine/data/health/step';
import { byFiling, type FiledValue } from './filedValues';

/** Best first. */
export const SHARE_TAGS = [
  'dei:EntityCommonStockSharesOutstanding',
  'CommonStockSharesOutstanding',
  'ifrs-full:NumberOfSharesOutstanding',
  'WeightedAverageNumberOfSharesOutstandingBasic',
  'WeightedAverageNumberOfShareOutstandingBasicAndDiluted',
  'ifrs-full:WeightedAverageShares',
];
const COVER = 0;
const FIRST_AVERAGE = 3;
const AVERAGE = 'The average over the period, since the filing gives no count of one day.';

/** How many filings on each side set the scale: more than the longest run of wrong ones. */
const NEIGHBOURS = 12;
/** A shell has a few shares until it is spun off or sold. */
const FEWEST_SHARES = 10_000;
/** In calendar days. A count so much older than the rest of its filing is a comparative, or is misdated. */
const OUTDATED = 160;

export function isWithin(a: number, b: number, factor: number): boolean {
  return a < b * factor && b < a * factor;
}

/** The power of 1,000 that a ratio is within a `factor` of, or else 1. */
export function thousandsIn(ratio: number, factor: number): number {
  const scale = 1000 ** Math.round(Math.log10(ratio) / 3);
  return isWithin(ratio, scale, factor) ? scale : 1;
}

/** A filing's latest count under each tag, the best first. Of averages, that over the shortest period is the nearest. */
function latestByTag(filing: readonly FiledValue[]): FiledValue[] {
  const latest = new Map<number, FiledValue>();
  for (const each of filing) {
    // Only a cover's count cannot be a forecast or another period's, whatever its date says.
    if (each.period > each.filed && each.rank !== COVER) continue;
    const count = { ...each, period: Math.min(each.period, each.filed) };
    const held = latest.get(count.rank);
    if (!held || (count.period - held.period || (count.start ?? 0) - (held.start ?? 0)) >= 0)
      latest.set(count.rank, count);
  }
  const newest = Math.max(...[...latest.values()].map(({ period }) => period));
  return [...latest.values()]
    .filter(({ period, rank }) => rank === COVER || period > newest - OUTDATED)
    .sort((a, b) => a.rank - b.rank);
}

function countOf({ form, period, filed, value, rank }: FiledValue, scale = 1): FiledCount {
  const notes = [
    rank >= FIRST_AVERAGE && AVERAGE,
    scale !== 1 && `Filed as ${value.toLocaleString('en-US')}, in another scale than the filings around it.`,
  ].filter(Boolean);
  const shares = scale < 1 ? value * Math.round(1 / scale) : value / scale;
  return { form, period, filed, shares, ...(notes.length > 0 && { note: notes.join(' ') }) };
}

/** Each filing's counts, with those in the wrong scale mended and put last. */
function inScale(filings: readonly FiledValue[][]): FiledCount[][] {
  return filings.map((filing, at) => {
    const from = Math.max(0, Math.min(at, filings.length - 1 - NEIGHBOURS) - NEIGHBOURS);
    const around = filings.slice(from, from + 2 * NEIGHBOURS + 1).flat();
    const usual = 10 ** median(around.map(({ value }) => Math.log10(value)));
    const scaleOf = ({ value }: FiledValue): number => thousandsIn(value / usual, 8);
    // A cover that the accounts bear out, and that no later filing takes back, shows a real change.
    const isReal =
      filing.length > 1 &&
      filing[0].rank === COVER &&
      filings.slice(at).every((later) => later.every((each) => scaleOf(each) !== 1));
    if (isReal) return filing.map((each) => countOf(each));
    return filing
      .toSorted((a, b) => Number(scaleOf(a) !== 1) - Number(scaleOf(b) !== 1))
      .map((each) => countOf(each, scaleOf(each)));
  });
}

/** One count for each filing that brought a newer one, on the basis of the day filed. */
export function shareCounts(values: readonly FiledValue[]): FiledCount[] {
  const filings = inScale(
    byFiling(values)
      .map(latestByTag)
      .filter((filing) => filing.length > 0),
  );
  const counts: FiledCount[] = [];
  filings.forEach((filing, at) => {
    const [before, after] = [counts.at(-1), filings.at(at + 1)?.[0]];
    const newer = filing.filter(
      ({ period, shares }) => shares >= FEWEST_SHARES && period >= (before?.period ?? -Infinity),
    );
    // A count far from two neighbours that agree is a slip, or is of one class alone.
    const isSteady = before && after && isWithin(before.shares, after.shares, 1.15);
    const count = newer.find(({ shares }) => !isSteady || isWithin(shares, before.shares, 1.5));
    if (count && (count.period !== before?.period || count.shares !== before.shares)) counts.push(count);
  });
  // Averages over the year in which a company went public are far below its count at the end.
  const start = counts
    .slice(0, 4)
    .findLastIndex(
      ({ shares }, at) =>
        at > 0 && counts[at - 1].note?.startsWith(AVERAGE) && shares > 1.3 * counts[at - 1].shares,
    );
  return counts.slice(Math.max(0, start));
}
