import { isoDate, parseDay, type Day } from '../calendar/day';
import { InputError } from '../InputError';
import { buildMarket } from '../data/market/buildMarket';
import { lastDayOf } from '../data/market/lookups';
import type { Market } from '../data/market/market';
import type { MarketProxy } from '../model/benchmarkOf';
import { applyEvent } from './applyEvent';
import { applyShock } from './applyShock';
import { proxyKey } from './marketBetas';
import type { ScenarioChanges, Shock } from './scenario';

/** A market is as large as its data, so only the last few are kept. */
const MOST_KEPT = 3;
const kept = new WeakMap<Market, Map<string, Market>>();

function remembered(base: Market, changes: unknown, build: () => Market): Market {
  const markets = kept.get(base) ?? new Map<string, Market>();
  kept.set(base, markets);
  const key = JSON.stringify(changes);
  const market = markets.get(key) ?? build();
  markets.delete(key);
  markets.set(key, market);
  for (const old of [...markets.keys()].slice(0, -MOST_KEPT)) markets.delete(old);
  return market;
}

/** The trading day of a past shock or event, which must fall after the launch and within the data. */
function dayOfChange(market: Market, launch: Day, date: string): Day {
  const [day, last] = [parseDay(date), lastDayOf(market)];
  if (day <= launch || day > last) {
    throw new InputError(
      `${date} is outside the index's history. Choose a day after ${isoDate(launch)} and up to ${isoDate(last)}.`,
    );
  }
  return market.calendar.tradingDayOnOrAfter(day);
}

export function isPast(shock: Shock): shock is Shock & { date: string } {
  return shock.date !== undefined;
}

function byDate(a: { date: string }, b: { date: string }): number {
  return a.date.localeCompare(b.date);
}

/** The market with a scenario's events and past shocks. It is cached, so a change of rules builds nothing. */
export function scenarioMarket(
  base: Market,
  launch: Day,
  overlay: ScenarioChanges,
  proxy?: MarketProxy,
): Market {
  const events = (overlay.events ?? []).toSorted(byDate);
  const shocks = (overlay.shocks ?? []).filter(isPast).sort(byDate);
  const dayOf = ({ date }: { date: string }): Day => dayOfChange(base, launch, date);
  const days = [...events, ...shocks].map(dayOf);

  const withEvents = (count: number): Market =>
    count === 0
      ? base
      : remembered(base, events.slice(0, count), () =>
          buildMarket(applyEvent(withEvents(count - 1), events[count - 1], days[count - 1]), base.calendar),
        );
  if (shocks.length === 0) return withEvents(events.length);
  return remembered(base, { events, shocks, proxy: proxy && proxyKey(proxy) }, () => {
    const market = withEvents(events.length);
    return shocks.reduce((shocked, shock) => applyShock(shocked, market, shock, dayOf(shock), proxy), market);
  });
}
