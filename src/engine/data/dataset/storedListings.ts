import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { MarketData } from '../market/marketData';
import type { Listing } from './identity';

/**
 * A data set's securities in dollars, with their closes of a day, for matching a fund's holdings against.
 * Those in other currencies are left out, since a fund states their prices converted.
 */
export function storedListings({ securities, prices }: MarketData, day: Day = Infinity): Listing[] {
  const records = new Map(securities.map((record) => [record.symbol, record]));
  return [...prices].flatMap(([symbol, { days, closes }]) => {
    const { name, cusip, isin, exchange, currency = 'USD' } = records.get(symbol) ?? {};
    const price = closes[lastOnOrBefore(days, day)]?.toString();
    return currency === 'USD' ? { symbol, name, cusip, isin, exchange, price } : [];
  });
}
