import { Money, ZERO } from '../../account/money';
import type { TradeRules } from '../../account/portfolio';
import type { Worksheet, Position } from '../sheet/worksheet';
import { largestQuantity } from './largestQuantity';
import { closes, isPermitted, orderFor, shareDecimals, spendOf, type Order } from '../sheet/order';

/** In dollars an order: its amount and its fee are each rounded to the cent. */
const MOST_ROUNDING = 0.03;

/** A fraction is sold only with its whole position. Where some of that is bought back, it stays for one share. */
function netOrderOf(position: Position, change: Money, rules: TradeRules): Order {
  const rounded = change.toDecimalPlaces(shareDecimals(rules), Money.ROUND_FLOOR);
  return orderFor(position, closes(position, change) ? change : rounded, rules);
}

/** The least sale, from this one up, that the rules allow and that passes a test; otherwise the whole position. */
function saleRaised(
  { position, change }: Order,
  passes: (order: Order) => boolean,
  worksheet: Worksheet,
): Order {
  const { rules } = worksheet;
  // A fraction is sold only with its whole position, so a share less counts down from a round number.
  const top = position.held.toDecimalPlaces(shareDecimals(rules), Money.ROUND_CEIL);
  const keeping = (kept: Money): Order =>
    orderFor(position, kept.isZero() ? position.held.neg() : kept.minus(top), rules);
  return keeping(
    largestQuantity(
      top.plus(change),
      shareDecimals(rules),
      (kept) => isPermitted(keeping(kept), rules) && passes(keeping(kept)),
    ),
  );
}

/** The order with fewer shares bought or more sold, so that it leaves `excess` more in cash. */
function givingBack(excess: Money, order: Order, worksheet: Worksheet): Order {
  const most = spendOf([order]).minus(excess);
  const fits = (other: Order): boolean => spendOf([other]).lte(most);
  if (order.change.lt(0)) return saleRaised(order, fits, worksheet);
  const orderOf = (shares: Money): Order => orderFor(order.position, shares, worksheet.rules);
  return orderOf(
    largestQuantity(order.change, shareDecimals(worksheet.rules), (shares) => fits(orderOf(shares))),
  );
}

/** Summed orders may round to a few cents more than their parts. The one that misses them least gives them back. */
function withinMeans(summed: readonly Order[], worksheet: Worksheet): Order[] | undefined {
  const { spare, rules } = worksheet;
  const isTrade = (order: Order): boolean => !order.change.isZero() && isPermitted(order, rules);
  const orders = summed.filter(isTrade);
  if (spendOf(orders).lte(spare)) return orders;
  const excess = spendOf(orders).minus(spare);
  if (excess.gt(orders.length * MOST_ROUNDING)) return undefined;

  const givers = orders.toSorted(
    (a, b) =>
      b.change.s - a.change.s ||
      (rules.fractional ? b.amount.comparedTo(a.amount) : a.position.price.comparedTo(b.position.price)),
  );
  for (const giver of givers) {
    const less = givingBack(excess, giver, worksheet);
    const list = orders.with(orders.indexOf(giver), less);
    if (isTrade(less) && spendOf(list).lte(spare)) return list;
  }
  return undefined;
}

/**
 * Both lists as one; undefined if that costs too much. An order that nets to less than the rules allow is
 * dropped or, if its cash is needed, raised.
 */
export function netOrders(
  first: readonly Order[],
  second: readonly Order[],
  worksheet: Worksheet,
): Order[] | undefined {
  const { positions, rules } = worksheet;
  const changes = new Map<string, Money>();
  for (const { position, change } of [...first, ...second]) {
    changes.set(position.symbol, change.plus(changes.get(position.symbol) ?? 0));
  }
  const summed = positions.map((position) =>
    netOrderOf(position, changes.get(position.symbol) ?? ZERO, rules),
  );
  const raisedToMinimum = (order: Order): Order =>
    order.change.lt(0) && !isPermitted(order, rules) ? saleRaised(order, () => true, worksheet) : order;
  return withinMeans(summed, worksheet) ?? withinMeans(summed.map(raisedToMinimum), worksheet);
}
