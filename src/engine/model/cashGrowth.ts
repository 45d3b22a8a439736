import type { Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { MarketData, Series } from '../data/market/marketData';

const DAYS_A_YEAR = 365;

/** The series that says what cash earns. */
export function cashRates({ rates }: Pick<MarketData, 'rates'>): Series | undefined {
  return [...rates].find(([name, { days }]) => name.toLowerCase() === 'cash' && days.length > 0)?.[1];
}

/** What 1 in cash grows to. Each rate is a yearly yield that holds until the next; before the first, cash earns nothing. */
export function cashGrowth(data: Pick<MarketData, 'rates'>, days: Int32Array): Float64Array {
  const rates = cashRates(data);
  const growth = new Float64Array(days.length).fill(1);
  if (!rates) return growth;
  const rateOn = (day: Day): number => rates.values[lastOnOrBefore(rates.days, day)] ?? 0;
  for (let k = 1; k < days.length; k++) {
    growth[k] = growth[k - 1];
    for (let day = days[k - 1]; day < days[k]; day++) growth[k] *= (1 + rateOn(day)) ** (1 / DAYS_A_YEAR);
  }
  return growth;
}
