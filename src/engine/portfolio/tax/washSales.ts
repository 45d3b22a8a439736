import type { Day } from '../../calendar/day';
import type { Lot } from '../account/lot';
import { centsText, Money, toCents, ZERO } from '../account/money';
import { isRecent, type OpenLoss, type OutsideHolding } from './taxContext';

/** A holding after the trades. */
export interface Kept {
  readonly symbol: string;
  readonly lots: readonly Lot[];
  /** The lot that the list buys. */
  readonly bought?: Lot;
  readonly outside?: OutsideHolding;
  /** A loss that is washed into it is gone for good. */
  readonly deferred: boolean;
}

export interface Wash {
  readonly sale: OpenLoss;
  readonly holding: Kept;
  readonly lot: Lot;
  readonly quantity: Money;
  readonly loss: Money;
}

function oldestFirst(a: { acquired?: Day; symbol: string }, b: typeof a): number {
  const age = (a.acquired ?? Number.MIN_SAFE_INTEGER) - (b.acquired ?? Number.MIN_SAFE_INTEGER);
  return age || Number(a.symbol > b.symbol) - Number(a.symbol < b.symbol);
}

/**
 * Matches losing shares with those that replace them, share for share and each oldest first. An `earlier` loss
 * was matched with what was held then, so only a purchase can wash more of it.
 */
export function matchWashSales(
  losses: { readonly earlier: readonly OpenLoss[]; readonly now: readonly OpenLoss[] },
  holdings: readonly Kept[],
  day: Day,
  issuerOf: (symbol: string) => string,
): Wash[] {
  const sales = [...losses.earlier, ...losses.now.toSorted(oldestFirst)];
  const free = new Map(
    sales.map(({ symbol }) => [
      issuerOf(symbol),
      [] as { holding: Kept; lot: Lot; symbol: string; acquired?: Day; left: Money }[],
    ]),
  );
  for (const holding of holdings) {
    const { symbol } = holding;
    const list = free.get(issuerOf(symbol));
    for (const lot of list ? holding.lots : []) {
      if (isRecent(lot, day))
        list?.push({ holding, lot, symbol, acquired: lot.acquired, left: new Money(lot.quantity) });
    }
  }
  return sales.flatMap((sale, i) => {
    let [matched, disallowed] = [ZERO, ZERO];
    return (free.get(issuerOf(sale.symbol)) ?? []).sort(oldestFirst).flatMap((replacement) => {
      const { holding, lot } = replacement;
      const sameLot = !holding.outside && holding.symbol === sale.symbol && lot.acquired === sale.acquired;
      const replaces = i < losses.earlier.length ? lot === holding.bought : !sameLot;
      const quantity = Money.min(replacement.left, sale.quantity.minus(matched));
      if (!replaces || quantity.lte(0)) return [];
      replacement.left = replacement.left.minus(quantity);
      matched = matched.plus(quantity);
      const loss = toCents(sale.loss.times(matched).div(sale.quantity)).minus(disallowed);
      disallowed = disallowed.plus(loss);
      return { sale, holding, lot, quantity, loss };
    });
  });
}

/** The holding's lots, with each set of matched shares a lot of its own that has the loss and the holding period. */
export function lotsAfterWashes({ lots, deferred }: Kept, washes: readonly Wash[]): Lot[] {
  return lots.flatMap((lot) => {
    const own = washes.filter((wash) => wash.lot === lot);
    if (own.length === 0) return lot;
    let [shares, cost] = [new Money(lot.quantity), new Money(lot.cost ?? 0)];
    const costOf = (amount: Money): Pick<Lot, 'cost'> =>
      lot.cost === undefined ? {} : { cost: centsText(amount) };
    const matched = own.map(({ sale, quantity, loss }): Lot => {
      const share = toCents(cost.times(quantity).div(shares));
      [shares, cost] = [shares.minus(quantity), cost.minus(share)];
      const [added, daysHeld] = deferred ? [ZERO, 0] : [loss, sale.soldOn - (sale.acquired ?? sale.soldOn)];
      return {
        quantity: quantity.toFixed(),
        ...costOf(share.plus(added)),
        acquired: (lot.acquired ?? sale.soldOn) - daysHeld,
        washed: centsText(added),
      };
    });
    return shares.isZero() ? matched : [...matched, { ...lot, quantity: shares.toFixed(), ...costOf(cost) }];
  });
}
