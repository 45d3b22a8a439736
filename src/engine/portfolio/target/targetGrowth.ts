import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { Market } from '../../data/market/market';
import { totalReturns } from '../risk/totalReturns';
import { spellingOf, type Target } from './target';

/**
 * What 1 in the target grows to from row `from` on, dividends reinvested and the blend restored daily.
 * A fixed weight is in cash until its security has a price.
 */
export function targetGrowth(target: Target, market: Market, from: number): Float64Array {
  const last = market.days.length - 1;
  const spell = spellingOf(target);
  const returns = new Float64Array(last - from);
  for (const part of target.parts) {
    if ('weights' in part) {
      for (const { symbol, weight } of part.weights) {
        const security = market.bySymbol.get(spell(symbol));
        if (!security) continue;
        totalReturns(market, security, from + 1, last).forEach(
          (value, t) => (returns[t] += part.share * weight * (value || 0)),
        );
      }
      continue;
    }
    const { days, values } = part.totalReturn;
    const levelAt = (row: number): number => values[lastOnOrBefore(days, market.days[row])];
    returns.forEach(
      (_, t) => (returns[t] += part.share * (levelAt(from + t + 1) / levelAt(from + t) - 1 || 0)),
    );
  }
  const growth = new Float64Array(returns.length + 1).fill(1);
  returns.forEach((value, t) => (growth[t + 1] = growth[t] * (1 + value)));
  return growth;
}

/** The securities of fixed weights that the market knows nothing of. */
export function withoutHistory(symbols: Iterable<string>, market: Market): string[] {
  return [...symbols].filter((symbol) => (market.bySymbol.get(symbol)?.firstClose ?? Infinity) === Infinity);
}
