import type { Holding } from './portfolio';
import { trackingSubsets } from './risk/trackingSubsets';
import type { Situation } from './situationOf';

/** The holdings that the rules do not let the account sell. A short is bought back, so it is not one. */
export function unsellable({ portfolio: { holdings, rules }, prices }: Situation): Holding[] {
  return holdings.filter(
    ({ symbol, quantity }) =>
      prices.has(symbol) && Number(quantity) > 0 && (rules.buyOnly || rules.doNotSell.includes(symbol)),
  );
}

/** How many of the target's names the limit leaves room for. */
export function roomForNames(situation: Situation): number {
  const outside = unsellable(situation).filter(({ symbol }) => !situation.weights.has(symbol));
  return (situation.portfolio.rules.maxNames ?? Infinity) - outside.length;
}

/**
 * The names that take their places first. Those that today's rebalance opened are left to be picked as they
 * were then, or a second rebalance would pick others to go with them.
 */
export function keptNames(situation: Situation): Set<string> {
  const { weights, risk, day, portfolio } = situation;
  const isNew = ({ lots }: Holding): boolean => lots.length > 0 && lots.every((lot) => lot.acquired === day);
  const kept = unsellable(situation).filter(({ symbol }) => weights.has(symbol));
  const [all, earlier] = [kept, kept.filter((holding) => !isNew(holding))].map(
    (holdings) => new Set(holdings.map(({ symbol }) => symbol)),
  );
  const room = roomForNames(situation);
  if (earlier.size === all.size || room >= weights.size) return all;
  const barred = new Set(portfolio.rules.doNotBuy);
  const picked = trackingSubsets(weights, risk, room, { kept: earlier, barred }).at(-1);
  return [...all].every((symbol) => earlier.has(symbol) || picked?.has(symbol)) ? earlier : all;
}
