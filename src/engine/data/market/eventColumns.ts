import type { EventColumns, MarketEvent, Security } from './market';

/** Copies what the daily loops read of each event, because following so many objects would take longer than the loops. */
export function eventColumnsOf(events: readonly MarketEvent[]): EventColumns {
  const day = new Int32Array(events.length);
  const security = new Int32Array(events.length);
  const dividend = new Float64Array(events.length);
  const split = new Float64Array(events.length);
  const priceAfter = new Float64Array(events.length);
  for (let id = 0; id < events.length; id++) {
    const event = events[id];
    const { type } = event;
    day[id] = event.day;
    security[id] = event.security;
    dividend[id] = type === 'dividend' ? event.cash : NaN;
    if (type !== 'dividend')
      split[id] = type === 'split' || type === 'stock_dividend' ? event.shareFactor : 1;
    priceAfter[id] = event.priceAfter;
  }
  return { day, security, dividend, split, priceAfter };
}

/** The fields of a security that follow from its events. */
export function eventFieldsOf(events: readonly MarketEvent[]): Pick<Security, 'events' | 'shareEvents'> {
  const shareEvents = events.filter(
    ({ type }) => type === 'split' || type === 'stock_dividend' || type === 'rights',
  );
  return { events, shareEvents };
}
