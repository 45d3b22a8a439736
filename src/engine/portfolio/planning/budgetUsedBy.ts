import { Money, ZERO } from '../account/money';
import type { Lot } from '../account/portfolio';
import type { Worksheet, Position } from './worksheet';
import { closes, orderFor, reliefOf, type Order } from './order';

/** What rounding a sale's amount and its cost to the cent can add to its gain. */
const ROUNDING = new Money('0.02');

function isInCents(value: Money): boolean {
  return value.decimalPlaces() <= 2;
}

/** The lot is of today, at today's price. */
function isJustBought(
  { acquired, quantity, cost }: Lot,
  position: Position,
  { rules, taxTerms }: Worksheet,
): boolean {
  if (acquired !== taxTerms.day) return false;
  const { amount, fee } = orderFor(position, new Money(quantity), rules);
  return amount.minus(cost).abs().lte(fee.plus(ROUNDING));
}

/**
 * What an order takes from the budget. Splitting a trade in two must not seem to make room, so fees are left out,
 * rounding is allowed for, and a loss makes none while shares that were just bought are kept.
 */
export function budgetUsedBy(order: Order, worksheet: Worksheet): Money {
  const { position, change } = order;
  if (!change.lt(0)) return ZERO;
  const { shortTerm, longTerm, losses, gaining, remaining } = reliefOf(
    { ...order, fee: ZERO },
    worksheet.taxTerms,
  );
  const gain = shortTerm.plus(longTerm);
  const counted = remaining.some((lot) => isJustBought(lot, position, worksheet)) ? gain.minus(losses) : gain;
  const costIsExact =
    closes(position, change) ||
    (change.isInteger() &&
      position.lots.every(({ cost, quantity }) => isInCents(new Money(cost).div(quantity))));
  if (costIsExact && isInCents(change.times(position.price))) return counted;
  return gaining ? counted.plus(ROUNDING) : Money.min(counted.plus(ROUNDING), Money.max(0, counted));
}
