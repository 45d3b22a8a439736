import { monthsBefore, type Day } from '../calendar/day';
import { eventsThrough } from '../market/dailyReturns';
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

/** Two dividends with one ex-date count as one payment. */
export function dividendReader(day: Day): (security: Security) => DividendRecord {
  const oneYearAgo = monthsBefore(day, 12);
  const twoYearsAgo = monthsBefore(day, 24);
  return ({ events }) => {
    const record = {
      lastYear: 0,
      yearBefore: 0,
      latest: 0,
      previous: 0,
      payments: 0,
      daysSinceLatest: 0,
      longestGap: 0,
    };
    let laterSplits = 1;
    let laterDay = day;
    for (let k = eventsThrough(events, day) - 1; k >= 0 && events[k].day > twoYearsAgo; k--) {
      const event = events[k];
      if (event.type !== 'dividend') {
        if (event.type !== 'rights') laterSplits *= event.shareFactor;
        continue;
      }
      if (record.payments === 0) record.daysSinceLatest = day - event.day;
      else record.longestGap = Math.max(record.longestGap, laterDay - event.day);
      if (record.payments === 0 || event.day !== laterDay) record.payments++;
      laterDay = event.day;

      const amount = event.cash / laterSplits;
      if (event.day > oneYearAgo) record.lastYear += amount;
      else record.yearBefore += amount;
      if (record.payments === 1) record.latest += amount;
      else if (record.payments === 2) record.previous += amount;
    }
    return record;
  };
}
