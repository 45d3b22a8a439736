import type { EventColumns, MarketEvent, Security } from './market';

/** Copies what the daily loops read of each event, because following so many objects would take longer than the loops. */
export function eventColumnsOf(events: readonly MarketEvent[]): EventColumns {
  const security = new Int32Array(events.length);
  const dividend = new Float64Array(events.length);
  const priceAfter = new Float64Array(events.length);
  for (let id = 0; id < events.length; id++) {
    const event = events[id];
    security[id] = event.security;
    dividend[id] = event.type === 'dividend' ? event.cash : NaN;
    priceAfter[id] = event.priceAfter;
  }
  return { security, dividend, priceAfter };
}

/** The fields of a security that follow from its events. */
export function eventFieldsOf(
  events: readonly MarketEvent[],
): Pick<Security, 'events' | 'shareEvents' | 'payments'> {
  const shareEvents: MarketEvent[] = [];
  const payments: number[] = [];
  for (const event of events) {
    const { type, day } = event;
    if (type === 'dividend') payments.push(day, event.cash, 0);
    else if (type === 'split' || type === 'stock_dividend' || type === 'rights') {
      shareEvents.push(event);
      if (type !== 'rights') payments.push(day, 0, event.shareFactor);
    }
  }
  return { events, shareEvents, payments: new Float64Array(payments) };
}
