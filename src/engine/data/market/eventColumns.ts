import type { EventColumns, MarketEvent, Security } from './market';
import { incomeShare } from './corporateAction';

/** Copies what the daily loops read of each event, because following so many objects would take longer than the loops. */
export function eventColumnsOf(events: readonly MarketEvent[]): EventColumns {
  const day = new Int32Array(events.length);
  const security = new Int32Array(events.length);
  const dividend = new Float64Array(events.length);
  const income = new Float64Array(events.length);
  const split = new Float64Array(events.length);
  const priceAfter = new Float64Array(events.length);
  const isDecided = new Uint8Array(events.length);
  for (let id = 0; id < events.length; id++) {
    const event = events[id];
    const { type } = event;
    day[id] = event.day;
    security[id] = event.security;
    dividend[id] = type === 'dividend' ? event.cash : NaN;
    const share = incomeShare(event.action);
    income[id] = dividend[id] * share;
    if (type !== 'dividend' || share === 0)
      split[id] = type === 'split' || type === 'stock_dividend' ? event.shareFactor : 1;
    priceAfter[id] = event.priceAfter;
    if (event.action.treatment || type === 'index_add' || type === 'index_delete') isDecided[id] = 1;
  }
  return { day, security, dividend, income, split, priceAfter, isDecided };
}

/** The fields of a security that follow from its events. `rare` may leave out the ordinary dividends. */
export function eventFieldsOf(
  events: readonly MarketEvent[],
  rare = events,
): Pick<Security, 'events' | 'shareEvents' | 'formerSymbols'> {
  const shareEvents = rare.filter(
    ({ type }) => type === 'split' || type === 'stock_dividend' || type === 'rights',
  );
  const formerSymbols = rare
    .filter(({ type }) => type === 'symbol_change')
    .flatMap(({ action }) => action.formerSymbol ?? []);
  return { events, shareEvents, formerSymbols };
}
