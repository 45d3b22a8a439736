import type { Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import { addTradingDays } from '../calendar/tradingDays';
import type { Market } from '../market/market';
import type { MarketData, Series } from '../market/marketData';
import { scaleAction, scaleCloses, scaleFrom } from './scaleFrom';
import type { Shock } from './scenario';
import { priceFactor, rateFactor } from './shockFactor';

/** The latest rate holds until the next, so a shock between two rates needs a rate of its own. */
function withRateOn(series: Series, day: Day): Series {
  const position = lastOnOrBefore(series.days, day);
  if (position < 0 || series.days[position] === day) return series;
  return {
    days: Int32Array.from([...series.days].toSpliced(position + 1, 0, day)),
    values: Float64Array.from([...series.values].toSpliced(position + 1, 0, series.values[position])),
  };
}

function shockRates({ fx }: MarketData, shock: Shock, day: Day): MarketData['fx'] {
  const shocked = new Map(fx);
  for (const [currency, series] of fx) {
    const factor = rateFactor(shock, currency, 'USD');
    if (factor === 1) continue;
    const { days, values } = withRateOn(series, day);
    shocked.set(currency, { days, values: scaleFrom(days, values, day, factor) });
  }
  return shocked;
}

/**
 * The data with a lasting jump at the close of `day`. Later dividends and deal prices jump too, so every later
 * return is as it was. `market` says who is listed and gives the betas; `data` may hold earlier shocks.
 */
export function applyShock(data: MarketData, market: Market, shock: Shock, day: Day): MarketData {
  if (shock.target.kind === 'currency') return { ...data, fx: shockRates(data, shock, day) };
  const factorOf = priceFactor(market, shock, addTradingDays(day, -1));
  const factors = new Map<string | undefined, number>();
  const prices = new Map(data.prices);
  for (const security of market.securities) {
    const series = prices.get(security.symbol);
    const factor = factorOf(security);
    if (!series || factor === 1 || security.firstClose >= day) continue;
    factors.set(security.symbol, factor);
    prices.set(security.symbol, scaleCloses(series, day, factor));
  }
  const actions = data.actions.map((action) =>
    action.day > day && (factors.has(action.symbol) || factors.has(action.otherSymbol))
      ? scaleAction(action, factors.get(action.symbol) ?? 1, factors.get(action.otherSymbol))
      : action,
  );
  return { ...data, prices, actions };
}
