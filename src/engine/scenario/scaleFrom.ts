import type { Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import { isCashPayment, isRemoval, type CorporateAction } from '../data/market/corporateAction';
import type { PriceSeries } from '../data/market/marketData';

/** A copy in which the values from `day` on are multiplied. */
export function scaleFrom(days: Int32Array, values: Float64Array, day: Day, factor: number): Float64Array {
  const scaled = values.slice();
  for (let k = lastOnOrBefore(days, day - 1) + 1; k < scaled.length; k++) scaled[k] *= factor;
  return scaled;
}

export function scaleCloses(series: PriceSeries, day: Day, factor: number): PriceSeries {
  return { ...series, closes: scaleFrom(series.days, series.closes, day, factor) };
}

/**
 * A later action once the security's price has been multiplied by `factor`, and that of the new company or
 * acquirer by `otherFactor`. It is worth the same part of the share as before, so it moves no level.
 */
export function scaleAction(action: CorporateAction, factor: number, otherFactor = 1): CorporateAction {
  const { type, amount, price, ratio } = action;
  if (amount !== undefined && isCashPayment(type))
    return {
      ...action,
      amount: amount * factor,
      ...(action.capitalGain && { capitalGain: action.capitalGain * factor }),
    };
  const inOtherShares = type === 'spin_off' || isRemoval(type);
  return {
    ...action,
    price: price && price * (type === 'spin_off' ? otherFactor : factor),
    ratio: ratio && inOtherShares ? (ratio * factor) / otherFactor : ratio,
  };
}
