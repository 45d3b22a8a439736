import type { Day } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import { windowOf } from '../../rules/measures/window';
import { totalReturns } from './totalReturns';

export type Weights = ReadonlyMap<string, number>;

/** Daily returns less their mean, scaled so that the dot product of two is their annual covariance. */
export type RiskModel = (symbol: string) => Float64Array | undefined;

const TRADING_DAYS_A_YEAR = 252;
const FEWEST_RETURNS = 20;
/** With more of the difference from the target than this lacking a history, no estimate is given. */
const MOST_UNKNOWN = 0.05;

/** From the twelve months to `day`. A security with a shorter history moves with the target until it has one. */
export function riskModelOf(market: Market, day: Day, target: Weights): RiskModel {
  const { firstRow, lastRow } = windowOf(market, day, 12);
  const from = Math.max(1, firstRow);
  const count = lastRow - from + 1;
  if (count < FEWEST_RETURNS) return () => undefined;

  const returnsOf = (symbol: string): Float64Array | undefined => {
    const security = market.bySymbol.get(symbol);
    const returns = security && totalReturns(market, security, from, lastRow);
    return returns && !Number.isNaN(returns[count - 1]) ? returns : undefined;
  };
  const sums = new Float64Array(count);
  const known = new Float64Array(count);
  for (const [symbol, weight] of target) {
    returnsOf(symbol)?.forEach((value, t) => {
      if (Number.isNaN(value)) return;
      sums[t] += weight * value;
      known[t] += weight;
    });
  }

  const cache = new Map<string, Float64Array | undefined>();
  const scale = Math.sqrt(TRADING_DAYS_A_YEAR / (count - 1));
  return (symbol) => {
    if (!cache.has(symbol)) {
      const filled = returnsOf(symbol)?.map((value, t) =>
        Number.isNaN(value) ? sums[t] / (known[t] || 1) : value,
      );
      const mean = (filled?.reduce((sum, value) => sum + value, 0) ?? 0) / count;
      cache.set(
        symbol,
        filled?.map((value) => (value - mean) * scale),
      );
    }
    return cache.get(symbol);
  };
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The weighted sum of the securities' returns, and the weight of those that have none. */
export function combine(risk: RiskModel, weights: Weights): { returns?: Float64Array; unknown: number } {
  let returns: Float64Array | undefined;
  let unknown = 0;
  for (const [symbol, weight] of weights) {
    const own = risk(symbol);
    if (!own) {
      unknown += Math.abs(weight);
      continue;
    }
    returns ??= new Float64Array(own.length);
    for (let t = 0; t < own.length; t++) returns[t] += weight * own[t];
  }
  return { returns, unknown };
}

/** The annual standard deviation of the difference in return. What the weights leave of 1 is cash. */
export function estimatedTrackingError(
  risk: RiskModel,
  weights: Weights,
  target: Weights,
): number | undefined {
  const active = new Map(weights);
  for (const [symbol, weight] of target) active.set(symbol, (active.get(symbol) ?? 0) - weight);
  const { returns, unknown } = combine(risk, active);
  return returns && unknown <= MOST_UNKNOWN ? Math.sqrt(dot(returns, returns)) : undefined;
}
