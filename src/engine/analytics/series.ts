import type { Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Series } from '../data/market/marketData';

/** From the close of one day to the close of another. */
export interface Period {
  readonly from: Day;
  readonly to: Day;
}

export function periodOf({ days }: Pick<Series, 'days'>): Period {
  return { from: days[0], to: days[days.length - 1] };
}

/** Starts at the latest close on or before `from`, so that the first day's move is not lost. */
export function sliceSeries({ days, values }: Series, from: Day = -Infinity, to: Day = Infinity): Series {
  const first = Math.max(lastOnOrBefore(days, from), 0);
  const end = lastOnOrBefore(days, to) + 1;
  return { days: days.subarray(first, end), values: values.subarray(first, end) };
}

/** What `amount`, invested at the first close, was worth on each day. */
export function growthOf({ days, values }: Series, amount: number): Series {
  return { days: days.slice(), values: values.map((value) => (value / values[0]) * amount) };
}

/** The return from each close to the next. Once all is lost, nothing moves any more. */
export function returnsOf(values: Float64Array): Float64Array {
  const returns = new Float64Array(Math.max(values.length - 1, 0));
  for (let k = 0; k < returns.length; k++) returns[k] = values[k] > 0 ? values[k + 1] / values[k] - 1 : 0;
  return returns;
}

/** Both series on the days that they share. */
export function onCommonDays(a: Series, b: Series): [Series, Series] {
  if (a.days === b.days) return [a, b];
  const days = new Int32Array(Math.min(a.days.length, b.days.length));
  const [left, right] = [new Float64Array(days.length), new Float64Array(days.length)];
  let count = 0;
  for (let i = 0, j = 0; i < a.days.length && j < b.days.length;) {
    if (a.days[i] < b.days[j]) i++;
    else if (a.days[i] > b.days[j]) j++;
    else {
      days[count] = a.days[i];
      left[count] = a.values[i++];
      right[count++] = b.values[j++];
    }
  }
  const shared = days.subarray(0, count);
  return [
    { days: shared, values: left.subarray(0, count) },
    { days: shared, values: right.subarray(0, count) },
  ];
}

/** The period that every series covers, if it is longer than a day. */
export function commonPeriod(all: readonly Series[]): Period | undefined {
  const periods = all.map(periodOf);
  const from = Math.max(...periods.map((period) => period.from));
  const to = Math.min(...periods.map((period) => period.to));
  return all.length > 0 && from < to ? { from, to } : undefined;
}
