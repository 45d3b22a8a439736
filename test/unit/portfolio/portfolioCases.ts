import { parseDay } from '../../../src/engine/calendar/day';
import { addTradingDays, tradingDays } from '../../../src/engine/calendar/tradingDays';
import { buildMarket } from '../../../src/engine/market/buildMarket';
import { EMPTY_MARKET_DATA } from '../../../src/engine/market/marketData';
import { DEFAULT_RULES, newPortfolio } from '../../../src/engine/portfolio/portfolio';

export const START = parseDay('2023-01-03');

/** The trading day so many after the first. */
export const dayAt = (row) => addTradingDays(START, row);

/** A market from each symbol's closes on consecutive trading days. Actions are dated by `row`. */
export function marketWith(closes, { actions = [], ...rest } = {}) {
  const prices = Object.entries(closes).map(([symbol, values]) => [
    symbol,
    {
      days: tradingDays(START, dayAt(values.length - 1)),
      closes: Float64Array.from(values),
      volumes: new Float64Array(values.length).fill(1000),
    },
  ]);
  return buildMarket({
    ...EMPTY_MARKET_DATA,
    ...rest,
    prices: new Map(prices),
    actions: actions.map(({ row, ...action }) => ({ ...action, day: dayAt(row) })),
  });
}

export function fixedPart(weights, share = 1) {
  return {
    kind: 'weights',
    name: 'Model',
    share,
    weights: Object.entries(weights).map(([symbol, weight]) => ({ symbol, weight })),
  };
}

/** Holdings are a quantity, or more of a holding's fields, by symbol. */
export function portfolioWith(cash, holdings, { rules = {}, ...rest } = {}) {
  const held = Object.entries(holdings).map(([symbol, holding]) => ({
    symbol,
    kind: 'security',
    lots: [],
    ...(typeof holding === 'object' ? holding : { quantity: String(holding) }),
  }));
  return {
    ...newPortfolio('id', 'Sample account', { holdings: held, cash: String(cash) }, START),
    rules: { ...DEFAULT_RULES, ...rules },
    ...rest,
  };
}
