import { Money, total, ZERO } from '../money';
import type { Book, Position } from './book';
import { fitOrders } from './fitOrders';
import { largestQuantity } from './largestQuantity';
import { gainOf, isPermitted, orderFor, shareDecimals, spendOf, type Order } from './order';

/** The sales that the budget covers, least gain per dollar first, until they have raised `enough`. */
function salesWithin(
  budget: Money,
  wished: readonly Order[],
  book: Book,
  enough?: Money,
): Map<string, Money> {
  const { rules, taxTerms } = book;
  const ranked = wished
    .filter((order) => order.change.lt(0) && isPermitted(order, rules))
    .map((order) => ({
      order,
      rate: gainOf(order, taxTerms).div(order.change.times(order.position.price).abs()),
    }))
    .sort((a, b) => a.rate.comparedTo(b.rate));
  const sales = new Map<string, Money>();
  let left = budget;
  let raised = ZERO;
  for (const { order } of ranked) {
    if (enough && raised.gte(enough)) break;
    const saleOf = (shares: Money): Order => orderFor(order.position, shares.neg(), rules);
    const fits = (shares: Money): boolean => gainOf(saleOf(shares), taxTerms).lte(left);
    const wish = order.change.neg();
    const sale = fits(wish) ? order : saleOf(largestQuantity(wish, shareDecimals(rules), fits));
    if (sale.change.isZero() || !isPermitted(sale, rules)) continue;
    sales.set(order.position.symbol, sale.change);
    left = left.minus(gainOf(sale, taxTerms));
    raised = raised.minus(spendOf([sale]));
  }
  return sales;
}

/** As `fitOrders`, with net realised gains kept within the rules' budget. */
export function fitWithinGains(book: Book): Order[] | undefined {
  const { positions, rules, taxTerms } = book;
  const unlimited = fitOrders(book);
  if (!unlimited || rules.gainsBudget === undefined) return unlimited;
  const budget = new Money(rules.gainsBudget);
  const within = (orders: readonly Order[]): boolean =>
    total(orders.map((order) => gainOf(order, taxTerms))).lte(budget);
  if (within(unlimited)) return unlimited;

  const fitAround = (sales: ReadonlyMap<string, Money>): Order[] | undefined => {
    const pin = (position: Position): Position =>
      sales.has(position.symbol)
        ? { ...position, pinned: sales.get(position.symbol) }
        : { ...position, maySell: false };
    return fitOrders({ ...book, positions: positions.map(pin) });
  };
  const nearTarget = fitAround(salesWithin(budget, unlimited, book));
  if (nearTarget) return nearTarget;

  // The overweight positions cannot raise the cash within the budget, so any position may.
  const everything = positions.map((position) => orderFor(position, position.held.neg(), rules));
  const sales = salesWithin(budget, everything, book, book.spare.neg());
  const last = [...sales].at(-1);
  if (!last) return undefined;
  const [symbol, most] = last;
  const withLast = (kept: Money): Order[] | undefined => {
    const orders = positions.map((position) =>
      orderFor(
        position,
        position.symbol === symbol ? most.plus(kept) : (sales.get(position.symbol) ?? ZERO),
        rules,
      ),
    );
    const sound = orders.every((order) => isPermitted(order, rules)) && spendOf(orders).lte(book.spare);
    return sound && within(orders) ? orders : undefined;
  };
  return withLast(largestQuantity(most.neg(), shareDecimals(rules), (kept) => withLast(kept) !== undefined));
}
