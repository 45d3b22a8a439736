import { Money, total, ZERO } from '../money';
import type { TradeRules } from '../portfolio';
import type { Book, Position } from './book';
import { largestQuantity } from './largestQuantity';
import { closes, gainOf, isPermitted, orderFor, shareDecimals, spendOf, type Order } from './order';
import { saleOf, smallestSale } from './saleStops';

/** In dollars an order: its amount and its fee are each rounded to the cent. */
const MOST_ROUNDING = 0.03;

/** Summed orders may round to a few cents more than their parts. The largest fractional purchase gives them back. */
function lessRounding(orders: Order[], { spare, rules }: Book): Order[] {
  const excess = spendOf(orders).minus(spare);
  if (!rules.fractional || excess.lte(0) || excess.gt(orders.length * MOST_ROUNDING)) return orders;
  const largest = orders
    .filter(({ amount }) => amount.gt(0))
    .sort((a, b) => b.amount.comparedTo(a.amount))
    .at(0);
  if (!largest) return orders;
  const most = spendOf([largest]).minus(excess);
  const orderOf = (shares: Money): Order => orderFor(largest.position, shares, rules);
  const less = orderOf(
    largestQuantity(largest.change, shareDecimals(rules), (shares) => spendOf([orderOf(shares)]).lte(most)),
  );
  return less.change.gt(0) && isPermitted(less, rules) ? orders.with(orders.indexOf(largest), less) : orders;
}

/** A fraction is sold only with its whole position. Where some of that is bought back, it stays for one share. */
function netOrderOf(position: Position, change: Money, rules: TradeRules): Order {
  const rounded = change.toDecimalPlaces(shareDecimals(rules), Money.ROUND_FLOOR);
  return orderFor(position, closes(position, change) ? change : rounded, rules);
}

/** A sale that is too small for the rules, raised until they allow it. */
function raisedToMinimum(order: Order, book: Book): Order {
  const { position, change } = order;
  if (!change.lt(0) || isPermitted(order, book.rules)) return order;
  const [small, whole] = [change.neg(), position.held].map((shares) => saleOf(position, shares, book));
  return smallestSale(small, whole, () => true, book).order;
}

/**
 * Both lists as one; undefined if that costs too much. An order that nets to less than the rules allow is
 * dropped or, if its cash is needed, raised.
 */
export function netOrders(
  first: readonly Order[],
  second: readonly Order[],
  book: Book,
): Order[] | undefined {
  const { positions, spare, rules, taxTerms } = book;
  const changes = new Map<string, Money>();
  for (const { position, change } of [...first, ...second]) {
    changes.set(position.symbol, change.plus(changes.get(position.symbol) ?? 0));
  }
  const listOf = (summed: readonly Order[]): Order[] | undefined => {
    const permitted = summed.filter((order) => !order.change.isZero() && isPermitted(order, rules));
    const orders = lessRounding(permitted, book);
    const allowed =
      spendOf(orders).lte(spare) &&
      (rules.gainsBudget === undefined ||
        total(orders.map((order) => gainOf(order, taxTerms))).lte(rules.gainsBudget));
    return allowed ? orders : undefined;
  };
  const summed = positions.map((position) =>
    netOrderOf(position, changes.get(position.symbol) ?? ZERO, rules),
  );
  return listOf(summed) ?? listOf(summed.map((order) => raisedToMinimum(order, book)));
}
