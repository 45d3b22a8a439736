import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Market, MarketEvent, Security } from '../data/market/market';
import type { PriceSeries, Series } from '../data/market/marketData';
import { tradedCloses } from '../data/market/tradedCloses';
import { withholdingRate } from '../index/calculation/dataWarnings';
import type { Variant } from '../rules/ruleBook';

/** Its closes on weekends and holidays too, which `trades` leaves out. */
function allCloses(
  { data, calendar }: Market,
  { symbol, trades, priceBasis, events }: Security,
): PriceSeries {
  const stored = data.prices.get(symbol);
  if (!stored || stored.days.length <= trades.days.length) return trades;
  const { days, closes, volumes } = tradedCloses(stored, priceBasis, events, calendar);
  const start = lastOnOrBefore(days, calendar.first - 1) + 1;
  return { days: days.subarray(start), closes: closes.subarray(start), volumes: volumes.subarray(start) };
}

/** What a holding in one security grew to, in its own currency, on the days on which it closed. */
export function securitySeries(market: Market, security: Security, variant: Variant): Series {
  const { events } = security;
  const trades = allCloses(market, security);
  const taxRate = variant === 'ntr' ? (withholdingRate(market, security) ?? 0) : 0;
  const unitsAfter = ({ type, priceBefore, priceAfter, cash }: MarketEvent): number => {
    const lost = type === 'dividend' && variant === 'pr' ? cash : (cash || 0) * taxRate;
    return priceAfter > 0 ? priceBefore / (priceAfter + lost) : 1;
  };
  let units = 1;
  let next = 0;
  const values = trades.closes.map((close, k) => {
    for (; next < events.length && events[next].action.day <= trades.days[k]; next++)
      units *= unitsAfter(events[next]);
    return close * units;
  });
  return { days: trades.days, values };
}

/** Where the series cannot be the kind of return that was asked for. */
export function variantCaveat(security: Security, variant: Variant): string | undefined {
  const { name, events, totalReturnOnly, priceBasis } = security;
  if (totalReturnOnly) return variant === 'gtr' ? undefined : `Only the total return of ${name} is known.`;
  const paysOut = priceBasis === 'total_return' || events.some(({ type }) => type === 'dividend');
  return variant === 'pr' || paysOut ? undefined : `The data lists no dividends for ${name}.`;
}
