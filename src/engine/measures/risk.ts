import { dailyReturns, firstReturnRow } from '../market/dailyReturns';
import type { Market, Security } from '../market/market';
import type { Window } from './window';

const TRADING_DAYS_A_YEAR = 252;

function returnsIn(market: Market, security: Security, { firstRow, lastRow }: Window): Float64Array {
  const from = Math.max(firstRow, firstReturnRow(market, security));
  return from > lastRow ? new Float64Array() : dailyReturns(market, security, from, lastRow);
}

/** The least-squares slope of daily returns against those of the benchmark of the same domicile. */
export function betaReader(market: Market, window: Window): (security: Security) => number {
  const benchmarks = new Map<string, Float64Array>();
  for (const security of market.securities) {
    if (security.type === 'benchmark' && !benchmarks.has(security.domicile)) {
      benchmarks.set(security.domicile, returnsIn(market, security, window));
    }
  }
  const scratch = new Float64Array(window.lastRow - window.firstRow + 1);
  return (security) => {
    const benchmark = benchmarks.get(security.domicile);
    if (!benchmark) return NaN;
    const count = Math.min(benchmark.length, window.lastRow - firstReturnRow(market, security) + 1);
    if (count < 2) return NaN;
    dailyReturns(market, security, window.lastRow - count + 1, window.lastRow, scratch);
    let sumX = 0;
    let sumY = 0;
    let sumXX = 0;
    let sumXY = 0;
    for (let k = 0, skip = benchmark.length - count; k < count; k++) {
      const x = benchmark[skip + k];
      const y = scratch[k];
      sumX += x;
      sumY += y;
      sumXX += x * x;
      sumXY += x * y;
    }
    const spread = count * sumXX - sumX * sumX;
    return spread > 1e-12 * count * sumXX ? (count * sumXY - sumX * sumY) / spread : NaN;
  };
}

/** The annualised sample deviation of daily returns. */
export function volatility(market: Market, security: Security, window: Window): number {
  const returns = returnsIn(market, security, window);
  if (returns.length < 2) return NaN;
  const mean = returns.reduce((sum, value) => sum + value, 0) / returns.length;
  const squares = returns.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return Math.sqrt((squares / (returns.length - 1)) * TRADING_DAYS_A_YEAR);
}

/** The total return over the whole window; NaN for a security listed for less. */
export function momentum(market: Market, security: Security, window: Window): number {
  if (firstReturnRow(market, security) > window.firstRow) return NaN;
  return returnsIn(market, security, window).reduce((growth, value) => growth * (1 + value), 1) - 1;
}
