import { yearsBetween } from '../../analytics/annualise';
import type { Series } from '../../data/market/marketData';

/**
 * The yearly rate at which the money paid in, less that taken out, grows to the last day's value. `paidIn` is the
 * running total. Undefined for less than a year, like any yearly rate.
 */
export function moneyWeightedReturn({ days, values }: Series, endValue: number): number | undefined {
  const span = yearsBetween(days[0], days[days.length - 1]);
  if (span < 1) return undefined;
  const flows = Array.from(days).flatMap((day, k) => {
    const amount = values[k] - (values[k - 1] ?? 0);
    return amount === 0 ? [] : { amount, years: span - yearsBetween(days[0], day) };
  });
  const grownAt = (rate: number): number =>
    flows.reduce((sum, { amount, years }) => sum + amount * (1 + rate) ** years, 0);
  let [low, high] = [-1, 1000];
  if (!(grownAt(high) > endValue)) return undefined;
  for (let step = 0; step < 64; step++) {
    const rate = (low + high) / 2;
    if (grownAt(rate) > endValue) high = rate;
    else low = rate;
  }
  return high;
}
