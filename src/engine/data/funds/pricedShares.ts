import { rollup, sum } from 'd3';
import { symbolMatcher } from '../dataset/symbolKey';
import type { FundHolding } from '../market/marketData';

/** By fund, how much of it is in securities that have any prices, on average over its dates. */
export function pricedShares(
  holdings: readonly FundHolding[],
  priced: Iterable<string>,
): Map<string, number> {
  const match = symbolMatcher(priced);
  return rollup(
    holdings,
    (rows) =>
      sum(rows, ({ symbol, weight }) => (match(symbol) ? weight : 0)) /
      (sum(rows, ({ weight }) => weight) || 1),
    ({ fund }) => fund,
  );
}
