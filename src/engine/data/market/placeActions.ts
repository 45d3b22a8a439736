import { isoDate, type Day } from '../../calendar/day';
import type { Calendar } from '../../calendar/Calendar';
import { InputError } from '../../InputError';
import { splitFactor } from './adjustPrice';
import { ACTION_TYPES, actionFault, isCashPayment, type ActionType } from './corporateAction';
import { crossRate } from './exchangeRates';
import type { MarketEvent } from './market';
import type { MarketData, SecurityRecord } from './marketData';

/** An event whose prices are still to be filled in. */
export type DraftEvent = { -readonly [Field in keyof MarketEvent]: MarketEvent[Field] };

const STAGE = Object.fromEntries(ACTION_TYPES.map((type, stage) => [type, stage])) as Record<
  ActionType,
  number
>;

function exDay(calendar: Calendar, day: Day): Day {
  return day < calendar.first || day >= calendar.end ? day : calendar.tradingDayOnOrAfter(day);
}

export function dayBefore(calendar: Calendar, day: Day): Day {
  return day <= calendar.first || day >= calendar.end ? day - 1 : calendar.addTradingDays(day, -1);
}

/** The later keys make the order independent of the rows' own. */
function inOrder(a: DraftEvent, b: DraftEvent): number {
  return (
    a.day - b.day ||
    STAGE[a.type] - STAGE[b.type] ||
    a.security - b.security ||
    a.action.day - b.action.day ||
    a.other - b.other ||
    (a.action.amount ?? 0) - (b.action.amount ?? 0) ||
    (a.action.price ?? 0) - (b.action.price ?? 0) ||
    (a.action.ratio ?? 0) - (b.action.ratio ?? 0)
  );
}

/** Puts each action on its trading day, in the order of application, with cash as it was paid. */
export function placeActions(
  data: MarketData,
  calendar: Calendar,
  records: readonly Required<SecurityRecord>[],
  ids: ReadonlyMap<string, number>,
  warnings: string[],
): DraftEvent[] {
  const events: DraftEvent[] = [];
  const strangers = new Set<string>();
  for (const action of data.actions) {
    const fault = actionFault(action);
    if (fault) throw new InputError(`${action.symbol} on ${isoDate(action.day)}: ${fault}.`);
    const security = ids.get(action.symbol);
    if (security === undefined) {
      strangers.add(action.symbol);
      continue;
    }
    const day = exDay(calendar, action.day);
    let cash = 0;
    if (isCashPayment(action.type)) {
      cash = action.amount ?? 0;
      if (action.currency)
        cash *= crossRate(data.fx, action.currency, records[security].currency, dayBefore(calendar, day));
    }
    const other = action.otherSymbol === undefined ? -1 : (ids.get(action.otherSymbol) ?? -1);
    events.push({
      id: 0,
      action,
      type: action.type,
      day,
      security,
      other,
      priceBefore: NaN,
      priceAfter: NaN,
      shareFactor: splitFactor(action),
      cash,
    });
  }
  if (strangers.size > 0) {
    warnings.push(
      `Corporate actions are not used for symbols without prices: ${[...strangers].sort().slice(0, 10).join(', ')}${strangers.size > 10 ? ' and more' : ''}.`,
    );
  }
  events.sort(inOrder);

  // Going backwards, a dividend comes before its own day's split, which it already follows.
  const laterSplits = new Float64Array(records.length).fill(1);
  for (let id = events.length - 1; id >= 0; id--) {
    const event = events[id];
    event.id = id;
    if (event.action.amountBasis === 'split_adjusted') event.cash *= laterSplits[event.security];
    laterSplits[event.security] *= event.shareFactor;
  }
  return events;
}
