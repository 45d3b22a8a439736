import { extent } from 'd3';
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
    (a.type === b.type ? 0 : STAGE[a.type] - STAGE[b.type]) ||
    a.security - b.security ||
    a.action.day - b.action.day ||
    a.other - b.other ||
    (a.action.amount ?? 0) - (b.action.amount ?? 0) ||
    (a.action.price ?? 0) - (b.action.price ?? 0) ||
    (a.action.ratio ?? 0) - (b.action.ratio ?? 0)
  );
}

/** The positions of some days, earliest first, by a counting sort. */
function positionsByDay(days: Int32Array): Int32Array {
  const [first = 0, last = 0] = extent(days);
  const next = new Int32Array(last - first + 2);
  for (let k = 0; k < days.length; k++) next[days[k] - first + 1]++;
  for (let k = 1; k < next.length; k++) next[k] += next[k - 1];
  const positions = new Int32Array(days.length);
  for (let k = 0; k < days.length; k++) positions[next[days[k] - first]++] = k;
  return positions;
}

/** Puts each action on its trading day, in the order of application, with cash as it was paid. */
export function placeActions(
  data: MarketData,
  calendar: Calendar,
  records: readonly Required<SecurityRecord>[],
  ids: ReadonlyMap<string, number>,
  warnings: string[],
): DraftEvent[] {
  const { actions } = data;
  const days = new Int32Array(actions.length);
  const securities = new Int32Array(actions.length);
  const payments = new Float64Array(actions.length);
  const strangers = new Set<string>();
  let hasRestated = false;
  for (let k = 0; k < actions.length; k++) {
    const action = actions[k];
    const fault = actionFault(action);
    if (fault) throw new InputError(`${action.symbol} on ${isoDate(action.day)}: ${fault}.`);
    const security = (securities[k] = ids.get(action.symbol) ?? -1);
    const day = (days[k] = exDay(calendar, action.day));
    if (security < 0) strangers.add(action.symbol);
    else if (isCashPayment(action.type)) {
      payments[k] = action.amount ?? 0;
      if (action.currency)
        payments[k] *= crossRate(
          data.fx,
          action.currency,
          records[security].currency,
          dayBefore(calendar, day),
        );
    }
    hasRestated ||= action.amountBasis === 'split_adjusted';
  }

  // Made in order of day, the events also lie so in memory, where every later pass finds them sooner.
  const events: DraftEvent[] = [];
  const positions = positionsByDay(days);
  for (let at = 0; at < positions.length; at++) {
    const k = positions[at];
    const action = actions[k];
    if (securities[k] < 0) continue;
    events.push({
      id: 0,
      action,
      type: action.type,
      day: days[k],
      security: securities[k],
      other: action.otherSymbol === undefined ? -1 : (ids.get(action.otherSymbol) ?? -1),
      priceBefore: NaN,
      priceAfter: NaN,
      shareFactor: splitFactor(action),
      cash: payments[k],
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
    if (hasRestated && event.action.amountBasis === 'split_adjusted')
      event.cash *= laterSplits[event.security];
    laterSplits[event.security] *= event.shareFactor;
  }
  return events;
}
