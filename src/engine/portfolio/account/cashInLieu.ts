import { centsText, Money, toCents, toPrice, total, ZERO } from './money';
import type { Holding, Lot } from './portfolio';

/** The lots without so many shares, which leave the first lots first and take their part of the cost. */
function lotsLess(lots: readonly Lot[], shares: Money): Lot[] {
  let owed = shares;
  return lots.flatMap((lot) => {
    const taken = Money.min(owed, lot.quantity);
    if (taken.lte(0)) return lot;
    owed = owed.minus(taken);
    const left = new Money(lot.quantity).minus(taken);
    const cost = lot.cost && centsText(left.times(lot.cost).div(lot.quantity));
    return left.isZero() ? [] : { ...lot, quantity: left.toFixed(), cost };
  });
}

/** The whole shares of a holding, and cash for the fraction. Without a price the fraction stays. */
export function cashInLieu(holding: Holding, price: number): { holding: Holding; cash: Money } {
  const whole = new Money(holding.quantity).trunc();
  const fraction = new Money(holding.quantity).minus(whole);
  if (fraction.isZero() || !(price > 0)) return { holding, cash: ZERO };
  const beyond = total(holding.lots.map(({ quantity }) => quantity)).minus(whole);
  return {
    holding: { ...holding, quantity: whole.toFixed(), lots: lotsLess(holding.lots, beyond) },
    cash: toCents(fraction.times(toPrice(price))),
  };
}
