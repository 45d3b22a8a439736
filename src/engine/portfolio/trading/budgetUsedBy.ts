import { Money, toCents, ZERO } from '../money';
import type { Book } from './book';
import { closes, reliefOf, type Order } from './order';

/** What rounding a sale's amount and its cost to the cent can add to its gain. */
const ROUNDING = new Money('0.02');

function isInCents(value: Money): boolean {
  return value.decimalPlaces() <= 2;
}

/**
 * What an order takes from the budget. Splitting a sale in two must not seem to make room, so fees are left out
 * and rounding is allowed for. A loss on a security that was bought the same day is a wash sale, and makes none.
 */
export function budgetUsedBy(order: Order, { taxTerms }: Book): Money {
  const { position, change, exactAmount } = order;
  if (!change.lt(0)) return ZERO;
  const { shortTerm, longTerm, losses } = reliefOf({ ...order, fee: ZERO }, taxTerms);
  const gain = shortTerm.plus(longTerm);
  if (closes(position, change)) return gain;

  const washed = position.lots.some(({ acquired }) => acquired === taxTerms.day);
  const counted = washed ? gain.minus(losses) : gain;
  const exact =
    isInCents(exactAmount) &&
    change.isInteger() &&
    position.lots.every(({ cost, quantity }) => isInCents(new Money(cost).div(quantity)));
  const mayGain = position.lots.some(({ cost, quantity }) =>
    toCents(position.price.times(quantity)).gt(cost),
  );
  return exact || (counted.isZero() && !mayGain) ? counted : counted.plus(ROUNDING);
}
