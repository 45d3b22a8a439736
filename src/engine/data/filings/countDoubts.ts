import { isoDate } from '../../calendar/day';
import { percentText } from '../../text/numbers';
import type { FilerAccounts, FilingDoubt } from '../market/filer';
import type { FactRow, PriceSeries } from '../market/marketData';
import { sharesOn, type FloatShare } from './floatShares';
import { lastClose } from './listings';
import type { Placing } from './placeSplits';

export interface PricedClass {
  readonly symbol: string;
  readonly series: PriceSeries;
  readonly facts: readonly FactRow[];
  readonly placing: Placing;
  readonly floats: readonly FloatShare[];
}

/** In calendar days. Even a foreign company files a count within this of the one before. */
const OVERDUE = 480;
/** Counts that differ by this are seldom of the same thing. */
const APART = 1.9;

/** Few companies list less of themselves than this. */
const SMALL_FLOAT = 0.15;
/** A float below this is more often in the wrong scale than true. */
export const LEAST_FLOAT = 0.01;

const isApart = (a: number, b: number): boolean => a >= b * APART || b >= a * APART;
const sharesText = (shares: number): string => Math.round(shares).toLocaleString('en-US');

/** What is odd in counts that were given all the same. */
export function countDoubts(
  { counts }: FilerAccounts,
  { symbol, series, facts, floats, placing: { splits } }: PricedClass,
  classes: number,
): FilingDoubt[] {
  const [first, last] = [series.days[0], lastClose(series)];
  const doubts: FilingDoubt[] = [];
  const doubt = (day: number, cause: string): void =>
    void doubts.push({ kind: 'filed_count', symbol, day, cause });

  const jumps = counts.slice(1).flatMap((count, at) => {
    const [before, shares] = [counts[at], count].map((each) => sharesOn(each, count.filed, splits));
    return count.filed > first && count.filed <= last && isApart(before, shares)
      ? { day: count.filed, before, shares }
      : [];
  });
  const jump = jumps.at(-1);
  if (jump) {
    const others =
      jumps.length > 1
        ? ` It jumped so ${jumps.length > 2 ? `${jumps.length - 1} times` : 'once'} before.`
        : '';
    doubt(
      jump.day,
      `Its share count goes from ${sharesText(jump.before)} to ${sharesText(jump.shares)}, and neither the filings nor the closes show a split. It is taken as a real change, as in a merger or a sale of shares.${others}`,
    );
  }

  const recent = floats.slice(-2);
  if (recent.length > 0 && recent.every(({ share }) => share < SMALL_FLOAT && share >= LEAST_FLOAT)) {
    const { float, share } = recent[recent.length - 1];
    doubt(
      float.period,
      `Its public float is only ${percentText(share, 2)} of the market cap that its count and close give. Insiders may hold the rest. If instead the ticker is a receipt for several shares, or the closes are adjusted for a reverse split since the last filing, the market cap is far too high.`,
    );
  }

  const own = facts.filter(({ values }) => typeof values.shares_outstanding === 'number');
  const { filed } = counts[counts.length - 1];
  if (last - Math.max(filed, own.at(-1)?.day ?? filed) > OVERDUE)
    doubt(
      Math.max(first, filed),
      `Its last share count was filed on ${isoDate(filed)}, and is used up to ${isoDate(last)}. Import newer company facts or its annual report, or type the count.`,
    );

  for (const { day, values, origins } of classes === 1 ? own : []) {
    const count = counts.findLast((each) => each.filed <= day);
    const [typed, shares] = [Number(values.shares_outstanding), count && sharesOn(count, day, splits)];
    if (!shares || origins?.shares_outstanding || !isApart(typed, shares)) continue;
    doubt(
      day,
      `The data has a share count of ${sharesText(typed)} on this day, where the filings give ${sharesText(shares)}. The data's own is used until the next filing. If it is wrong, take it out of the facts.`,
    );
    break;
  }
  return doubts;
}
