import { priceAt, rowOf } from './lookups';
import type { Market, Security } from './market';

/** The previous trading day's price, adjusted for the actions before the open of `row`. */
export function adjustedPreviousPrice(market: Market, row: number, { id, events }: Security): number {
  const day = market.days[row];
  return events.findLast((event) => event.day === day)?.priceAfter ?? priceAt(market, row - 1, id);
}

/** The first row on which the security has a return: the one after its first close. */
export function firstReturnRow(market: Market, { firstClose }: Security): number {
  return firstClose === Infinity ? Infinity : Math.max(rowOf(market, firstClose) + 1, 1);
}

/**
 * Price ÷ adjusted previous price − 1 for each row from `from` through `to`, in the security's currency.
 * `from` must not be before `firstReturnRow`. A day that starts from a price of 0 has a return of 0.
 */
export function dailyReturns(
  market: Market,
  security: Security,
  from: number,
  to: number,
  returns: Float64Array = new Float64Array(to - from + 1),
): Float64Array {
  const { prices, days } = market;
  const width = market.securities.length;
  let cell = (from - 1) * width + security.id;
  let previous = prices[cell];
  for (let k = 0; k <= to - from; k++) {
    const price = prices[(cell += width)];
    returns[k] = previous > 0 ? price / previous - 1 : 0;
    previous = price;
  }
  const { events } = security;
  for (let k = eventsThrough(events, days[from] - 1); k < events.length && events[k].day <= days[to]; k++) {
    const { day, priceAfter } = events[k];
    const row = rowOf(market, day);
    returns[row - from] = priceAfter > 0 ? prices[row * width + security.id] / priceAfter - 1 : 0;
  }
  return returns;
}

/** How many of a security's events fall on or before the day. */
function eventsThrough(events: Security['events'], day: number): number {
  let low = 0;
  let high = events.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (events[middle].day <= day) low = middle + 1;
    else high = middle;
  }
  return low;
}
