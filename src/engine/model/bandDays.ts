import type { Period } from '../analytics/series';
import type { Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import { crossRate } from '../data/market/exchangeRates';
import type { Market } from '../data/market/market';
import type { PricedSleeve } from './sleevesOf';

/** The closes at which some weight has drifted out of its band, so that all are reset. */
export function bandDays(
  market: Market,
  sleeves: readonly PricedSleeve[],
  band: number,
  { from, to }: Period,
): Day[] {
  const inDollars = sleeves.every(({ data }) => data.record.currency === sleeves[0].data.record.currency);
  const priceOn = ({ data: { growth, record } }: PricedSleeve, day: Day): number =>
    growth.values[lastOnOrBefore(growth.days, day)] *
    (inDollars ? 1 : crossRate(market.data.fx, record.currency ?? 'USD', 'USD', day));
  const days: Day[] = [];
  let reset = from;
  for (const day of market.calendar.tradingDays(from, to)) {
    const live = sleeves.filter(({ data }) => day < (data.leaves ?? Infinity));
    const values = live.map((sleeve) => (sleeve.weight * priceOn(sleeve, day)) / priceOn(sleeve, reset));
    const total = values.reduce((sum, value) => sum + value, 0);
    const stated = live.reduce((sum, { weight }) => sum + weight, 0);
    if (live.some(({ weight }, k) => Math.abs(values[k] / total - weight / stated) > band + 1e-12))
      days.push((reset = day));
  }
  return days;
}
