import type { Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import { eventColumnsOf, eventFieldsOf } from '../data/market/eventColumns';
import { tabulateFx } from '../data/market/exchangeRates';
import { rowOf } from '../data/market/lookups';
import type { Market, MarketEvent, Security } from '../data/market/market';
import type { Series } from '../data/market/marketData';
import type { MarketProxy } from '../model/benchmarkOf';
import { scaleAction, scaleCloses, scaleFrom } from './scaleFrom';
import type { Shock } from './scenario';
import { priceFactor, rateFactor } from './shockFactor';
import { bySymbolOf } from '../data/market/listSecurities';

/** A security's prices are multiplied by `factor` from the close of `day`. */
interface Jump {
  readonly day: Day;
  readonly factor: number;
}

/** The latest rate holds until the next, so a shock between two rates needs a rate of its own. */
function withRateOn(series: Series, day: Day): Series {
  const position = lastOnOrBefore(series.days, day);
  if (position < 0 || series.days[position] === day) return series;
  return {
    days: Int32Array.from([...series.days].toSpliced(position + 1, 0, day)),
    values: Float64Array.from([...series.values].toSpliced(position + 1, 0, series.values[position])),
  };
}

function shockRates(market: Market, shock: Shock, day: Day): Market {
  const fx = new Map(market.data.fx);
  const moved = [...fx].filter(([currency]) => rateFactor(shock, currency, 'USD') !== 1);
  if (moved.length === 0) return market;
  for (const [currency, series] of moved) {
    const { days, values } = withRateOn(series, day);
    fx.set(currency, { days, values: scaleFrom(days, values, day, rateFactor(shock, currency, 'USD')) });
  }
  return { ...market, data: { ...market.data, fx }, fx: tabulateFx(fx, market.currencies, market.days) };
}

/** A stock that does not trade on the day jumps at its next close. One that is not listed yet never does. */
function jumpOf({ firstClose, trades: { days } }: Security, day: Day, factor: number): Jump | undefined {
  const next = days.at(lastOnOrBefore(days, day - 1) + 1);
  return factor === 1 || firstClose >= day || next === undefined ? undefined : { day: next, factor };
}

function scaleEvent(event: MarketEvent, jumps: readonly (Jump | undefined)[]): MarketEvent {
  const factorOf = (jump: Jump | undefined): number => (jump && jump.day < event.day ? jump.factor : 1);
  const factor = factorOf(jumps[event.security]);
  const otherFactor = event.other < 0 ? 1 : factorOf(jumps[event.other]);
  if (factor === 1 && otherFactor === 1) return event;
  return {
    ...event,
    action: scaleAction(event.action, factor, otherFactor),
    priceBefore: event.priceBefore * factor,
    priceAfter: event.priceAfter * factor,
    cash: event.cash * factor,
  };
}

function scalePrices(market: Market, jumps: readonly (Jump | undefined)[]): Float64Array {
  const prices = market.prices.slice();
  const ids = Int32Array.from(jumps.flatMap((jump, id) => (jump ? id : [])));
  const factors = Float64Array.from(ids, (id) => jumps[id]?.factor ?? 1);
  const rows = ids.map((id) => rowOf(market, jumps[id]?.day ?? 0));
  for (let row = Math.min(...rows); row < market.days.length; row++) {
    const start = row * jumps.length;
    for (let k = 0; k < ids.length; k++) if (row >= rows[k]) prices[start + ids[k]] *= factors[k];
  }
  return prices;
}

/**
 * The market with a lasting jump at the close of `day`. Later dividends and deal prices jump too, so every later
 * return is as it was. Betas come from `unshocked`. The result equals `buildMarket` of its own `data`, but
 * scaling what is laid out already is several times as fast, and a slider is waiting for it.
 */
export function applyShock(
  market: Market,
  unshocked: Market,
  shock: Shock,
  day: Day,
  proxy?: MarketProxy,
): Market {
  if (shock.target.kind === 'currency') return shockRates(market, shock, day);
  const factorOf = priceFactor(unshocked, shock, market.calendar.addTradingDays(day, -1), proxy);
  const jumps = market.securities.map((security) => jumpOf(security, day, factorOf(security)));
  const events = market.events.map((event) => scaleEvent(event, jumps));

  const closes = new Map(market.data.prices);
  const securities = market.securities.map((security): Security => {
    const jump = jumps[security.id];
    const stored = closes.get(security.symbol);
    let { trades } = security;
    if (jump && stored) {
      trades = scaleCloses(trades, jump.day, jump.factor);
      closes.set(
        security.symbol,
        stored === security.trades ? trades : scaleCloses(stored, jump.day, jump.factor),
      );
    }
    return {
      ...security,
      trades,
      ...eventFieldsOf(security.events.map(({ id }) => events[id])),
    };
  });
  return {
    ...market,
    data: { ...market.data, prices: closes, actions: events.map(({ action }) => action) },
    securities,
    bySymbol: bySymbolOf(securities),
    prices: scalePrices(market, jumps),
    events,
    eventColumns: eventColumnsOf(events),
  };
}
