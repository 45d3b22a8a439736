import { civilDate, type Day } from '../../calendar/day';
import { total, ZERO, type Money } from '../account/money';
import type { Trade } from '../account/trade';
import { netOf, sumOfGains, type TermGains } from './taxOn';

/** A purchase brings back the earlier losses that it washes, each in the year of its sale. */
export function washedBack(trades: readonly Trade[]): (TermGains & { readonly day: Day })[] {
  return trades
    .flatMap(({ washes = [] }) => washes)
    .map(({ soldOn, loss, longTerm }) => ({
      day: soldOn,
      shortTerm: longTerm ? ZERO : ZERO.plus(loss),
      longTerm: longTerm ? ZERO.plus(loss) : ZERO,
    }));
}

/** The estimated gains of the sales whose cost is known. With their `day`, also that year's losses that they wash. */
export function realisedGains(trades: readonly Trade[], day?: Day): TermGains & { readonly net: Money } {
  const back = washedBack(trades).filter(
    (wash) => day !== undefined && civilDate(wash.day).year === civilDate(day).year,
  );
  const gains = sumOfGains([...trades.flatMap(({ gain }) => gain ?? []), ...back]);
  return { ...gains, net: netOf(gains) };
}

/** The budget counts gains before fees, or each rebalance's fees would make room for another. */
export function feesInGains(trades: readonly Trade[]): Money {
  return total(trades.flatMap(({ gain, fee }) => (gain ? fee : [])));
}

export function budgetUsedBy(trades: readonly Trade[], day: Day): Money {
  return realisedGains(trades, day).net.plus(feesInGains(trades));
}

/** The losses that wash sales disallow, in the trades' own sales and in earlier ones. */
export function disallowedBy(trades: readonly Trade[]): Money {
  return total(
    trades.flatMap(({ lots = [], washes = [] }) => [
      ...lots.flatMap(({ disallowed }) => disallowed ?? []),
      ...washes.map(({ loss }) => loss),
    ]),
  );
}

/** The part of those that shares in a deferred account have ended for good. */
export function forfeitedBy(trades: readonly Trade[]): Money {
  return total(trades.flatMap(({ lots = [] }) => lots.flatMap(({ forfeited }) => forfeited ?? [])));
}
