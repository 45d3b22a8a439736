import { Money, toCents, ZERO } from '../../account/money';
import type { TradeRules } from '../../account/portfolio';
import type { Position } from './worksheet';

/** A change to one position, priced. A change of zero leaves it as it is. */
export interface Order {
  readonly position: Position;
  readonly change: Money;
  /** Shares times price, to the cent. */
  readonly amount: Money;
  /** The same unrounded, so that rounding to cents never buys an extra share. */
  readonly exactAmount: Money;
  readonly fee: Money;
  /** What the cash must also cover, besides the amount and the fee as they are rounded. */
  readonly outlay: Money;
}

export function shareDecimals(rules: TradeRules): number {
  return rules.fractional ? 6 : 0;
}

export function hasFees({ fees }: TradeRules): boolean {
  return Object.values(fees).some((fee) => Number(fee) > 0);
}

function centsUp(value: Money): Money {
  return value.toDecimalPlaces(2, Money.ROUND_CEIL);
}

export function orderFor(position: Position, change: Money, rules: TradeRules): Order {
  if (change.isZero()) {
    return { position, change: ZERO, amount: ZERO, exactAmount: ZERO, fee: ZERO, outlay: ZERO };
  }
  const amount = toCents(change.times(position.price));
  // A whole position fetches its value as a statement shows it.
  const whole = closes(position, change);
  const exactAmount = whole ? amount : change.times(position.price);
  if (!hasFees(rules)) {
    // One share more or less is rounded up, or it could seem a cent cheaper than as part of a larger trade.
    const adjusts = change.abs().eq(1) && !position.held.isZero();
    const outlay = adjusts ? centsUp(exactAmount) : exactAmount;
    return { position, change, amount, exactAmount, fee: ZERO, outlay };
  }

  const { perTrade, perShare, basisPoints } = rules.fees;
  const exactFee = change
    .abs()
    .times(perShare)
    .plus(amount.abs().times(basisPoints).div(10_000))
    .plus(perTrade);
  const fee = toCents(exactFee);
  // Rounded up, or splitting a trade in two could seem to save a cent and so pay for one more share.
  const outlay = whole ? amount.plus(fee) : centsUp(exactAmount).plus(centsUp(exactFee));
  return { position, change, amount, exactAmount, fee, outlay };
}

export function closes({ held }: Position, change: Money): boolean {
  return change.neg().eq(held);
}

/** Whether the rules allow the order, cash aside. */
export function isPermitted(
  { position, change, amount, exactAmount, fee }: Order,
  rules: TradeRules,
): boolean {
  if (change.isZero()) return true;
  const selling = change.isNegative();
  if (!(selling ? position.maySell : position.mayBuy) || position.held.plus(change).lt(0)) return false;
  if (selling && !fee.isZero() && fee.gte(amount.abs())) return false;
  const size = Money.min(amount.abs(), exactAmount.abs());
  if (size.lt(rules.minTrade)) return false;
  return closes(position, change) || (!amount.isZero() && change.decimalPlaces() <= shareDecimals(rules));
}

/** The order that sells what the target lacks or buys back a short, if the rules allow it. */
export function closingOrder(position: Position, rules: TradeRules): Order | undefined {
  if (position.held.isZero() || (position.wanted && position.held.gt(0))) return undefined;
  const order = orderFor(position, position.held.neg(), rules);
  return isPermitted(order, rules) ? order : undefined;
}

/** What an order leaves its position below its goal. Weights sum to 1, so these add up to the drift. */
export function shortfallOf({ position, change }: Order): number {
  return Math.max(0, position.goal - position.value - change.toNumber() * position.price.toNumber());
}

/** The cash that the orders use, or with a minus sign raise. */
export function spendOf(orders: readonly Order[], basis: 'amount' | 'exactAmount' = 'amount'): Money {
  return orders.reduce((sum, order) => sum.plus(order[basis]).plus(order.fee), ZERO);
}
