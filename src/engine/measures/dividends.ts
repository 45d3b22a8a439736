import { monthsBefore, type Day } from '../calendar/day';
import type { Security } from '../market/market';

/** A security's ordinary dividends of the last two years, in today's shares and its own currency. */
export interface DividendRecord {
  readonly lastYear: number;
  readonly yearBefore: number;
  readonly latest: number;
  readonly previous: number;
  readonly payments: number;
  readonly daysSinceLatest: number;
  readonly longestGap: number;
}

/** A payer has lapsed once it is this many times later than it has ever been. */
const LAPSE_FACTOR = 1.5;

export function hasLapsed({ payments, daysSinceLatest, longestGap }: DividendRecord): boolean {
  return payments < 2 || daysSinceLatest > LAPSE_FACTOR * longestGap;
}

/** Where the entries after a day begin in a security's `payments`. */
function endThrough(payments: Float64Array, day: Day): number {
  let low = 0;
  let high = payments.length / 3;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (payments[3 * middle] <= day) low = middle + 1;
    else high = middle;
  }
  return 3 * low;
}

/** Two dividends with one ex-date count as one payment. */
export function dividendReader(day: Day): (security: Security) => DividendRecord {
  const oneYearAgo = monthsBefore(day, 12);
  const twoYearsAgo = monthsBefore(day, 24);
  return ({ payments: entries }) => {
    let lastYear = 0;
    let yearBefore = 0;
    let latest = 0;
    let previous = 0;
    let payments = 0;
    let daysSinceLatest = 0;
    let longestGap = 0;
    let laterSplits = 1;
    let laterDay = day;
    for (let k = endThrough(entries, day) - 3; k >= 0 && entries[k] > twoYearsAgo; k -= 3) {
      if (entries[k + 2] !== 0) {
        laterSplits *= entries[k + 2];
        continue;
      }
      const exDay = entries[k] | 0;
      if (payments === 0) daysSinceLatest = day - exDay;
      else longestGap = Math.max(longestGap, laterDay - exDay);
      if (payments === 0 || exDay !== laterDay) payments++;
      laterDay = exDay;

      const amount = entries[k + 1] / laterSplits;
      if (exDay > oneYearAgo) lastYear += amount;
      else yearBefore += amount;
      if (payments === 1) latest += amount;
      else if (payments === 2) previous += amount;
    }
    return { lastYear, yearBefore, latest, previous, payments, daysSinceLatest, longestGap };
  };
}
