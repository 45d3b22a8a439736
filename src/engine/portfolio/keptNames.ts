import { earlierHoldings } from './edits';
import type { Holding } from './account/portfolio';
import { trackingSubsets } from './risk/trackingSubsets';
import type { PricedPortfolio } from './pricedPortfolioOf';

/** The holdings that the rules do not let the account sell. A short is bought back, so it is not one. */
export function unsellable({ portfolio: { holdings, rules }, prices }: PricedPortfolio): string[] {
  return holdings
    .filter(
      ({ symbol, quantity }) =>
        prices.has(symbol) && Number(quantity) > 0 && (rules.buyOnly || rules.doNotSell.includes(symbol)),
    )
    .map(({ symbol }) => symbol);
}

/** How many of the target's names the limit leaves room for. */
export function roomForNames(pricedPortfolio: PricedPortfolio): number {
  const outside = unsellable(pricedPortfolio).filter((symbol) => !pricedPortfolio.weights.has(symbol));
  return (pricedPortfolio.portfolio.rules.maxNames ?? Infinity) - outside.length;
}

/**
 * The names that take their places first. Those that the day's rebalances opened are left to be picked as they
 * were then, or a second rebalance would pick others to go with them.
 */
export function keptNames(pricedPortfolio: PricedPortfolio): Set<string> {
  const { weights, risk, portfolio } = pricedPortfolio;
  const keptOf = (holdings: Holding[]): Set<string> =>
    new Set(
      unsellable({ ...pricedPortfolio, portfolio: { ...portfolio, holdings } }).filter((symbol) =>
        weights.has(symbol),
      ),
    );
  const now = keptOf(portfolio.holdings);
  const room = roomForNames(pricedPortfolio);
  if (room >= weights.size) return now;
  const barred = new Set(portfolio.rules.doNotBuy);
  const picksTheRest = (kept: Set<string>): boolean => {
    const picked = trackingSubsets(weights, risk, room, { kept, barred }).at(-1);
    return [...now].every((symbol) => kept.has(symbol) || picked?.has(symbol));
  };
  const earlier = earlierHoldings(portfolio)
    .map(keptOf)
    .filter((kept) => kept.size < now.size && [...kept].every((symbol) => now.has(symbol)));
  return earlier.find(picksTheRest) ?? now;
}
