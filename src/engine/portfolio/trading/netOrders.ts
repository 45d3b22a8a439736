import { type Money, total, ZERO } from '../money';
import type { Book } from './book';
import { largestQuantity } from './largestQuantity';
import { gainOf, isPermitted, orderFor, shareDecimals, spendOf, type Order } from './order';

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

/** Both lists as one, less any order that nets to what the rules forbid; undefined if that costs too much. */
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
  const summed = positions
    .map((position) => orderFor(position, changes.get(position.symbol) ?? ZERO, rules))
    .filter((order) => !order.change.isZero() && isPermitted(order, rules));
  const orders = lessRounding(summed, book);
  const allowed =
    spendOf(orders).lte(spare) &&
    (rules.gainsBudget === undefined ||
      total(orders.map((order) => gainOf(order, taxTerms))).lte(rules.gainsBudget));
  return allowed ? orders : undefined;
}
