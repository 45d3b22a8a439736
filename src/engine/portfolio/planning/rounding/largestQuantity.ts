import { Money, ZERO } from '../../account/money';

/** The most shares, up to `limit` and to so many decimals, that pass a test which fewer shares pass too. */
export function largestQuantity(limit: Money, decimals: number, passes: (shares: Money) => boolean): Money {
  const unit = new Money(10).pow(-decimals);
  let high = limit.toDecimalPlaces(decimals, Money.ROUND_FLOOR);
  if (high.lte(0) || passes(high)) return Money.max(0, high);
  if (!passes(unit)) return ZERO;
  let low = unit;
  while (high.minus(low).gt(unit)) {
    const middle = low.plus(high).div(2).toDecimalPlaces(decimals, Money.ROUND_FLOOR);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
