import { calendarOf, type Calendar } from '../../calendar/Calendar';
import { isWeekend, type Day } from '../../calendar/day';
import { FIRST_YEAR, LAST_YEAR, NYSE, nyseFrom } from '../../calendar/nyse';
import { buildMarket } from '../../data/market/buildMarket';
import type { Market } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';

/** The days on which a security other than a benchmark has a close. Beyond the data, weekdays. */
function daysOfData({ securities, data }: Market): Calendar {
  const open = new Set<Day>();
  let [first, last] = [Infinity, -Infinity];
  for (const { symbol, type } of securities) {
    const days = data.prices.get(symbol)?.days;
    if (type === 'benchmark' || !days?.length) continue;
    for (const day of days) open.add(day);
    [first, last] = [Math.min(first, days[0]), Math.max(last, days[days.length - 1])];
  }
  return calendarOf(FIRST_YEAR, LAST_YEAR, (day) =>
    day < first || day > last ? isWeekend(day) : !open.has(day),
  );
}

const CALENDARS: Record<NonNullable<RuleBook['calendar']>, (market: Market) => Calendar> = {
  nyse: () => NYSE,
  weekdays: () => calendarOf(FIRST_YEAR, LAST_YEAR, isWeekend),
  data: daysOfData,
  nyse_from_1990: () => nyseFrom(1990),
};

const laidOut = new WeakMap<Market, Map<string, Market>>();

/** The market on a rule book's calendar. */
export function marketFor(market: Market, { calendar: name }: Pick<RuleBook, 'calendar'>): Market {
  if (name === undefined || name === market.calendar.name) return market;
  const markets = laidOut.get(market) ?? new Map<string, Market>();
  const own = markets.get(name) ?? buildMarket(market.data, { ...CALENDARS[name](market), name });
  laidOut.set(market, markets.set(name, own));
  return own;
}
