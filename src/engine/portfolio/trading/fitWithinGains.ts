import { Money, total, ZERO } from '../money';
import type { Book, Position } from './book';
import { fitOrders } from './fitOrders';
import { largestQuantity } from './largestQuantity';
import { gainOf, isPermitted, orderFor, shareDecimals, spendOf, type Order } from './order';

/** Fees are left out, or splitting a sale in two would seem to make room in the budget. */
function grossGainOf(order: Order, { taxTerms }: Book): Money {
  return gainOf({ ...order, fee: ZERO }, taxTerms);
}

/** The sales that the budget covers, least gain per dollar first, until they have raised `enough`. */
function salesWithin(
  budget: Money,
  wished: readonly Order[],
  book: Book,
  enough?: Money,
): Map<string, Money> {
  const { rules } = book;
  const ranked = wished
    .filter((order) => order.change.lt(0) && isPermitted(order, rules))
    .map((order) => ({
      order,
      rate: grossGainOf(order, book).div(order.change.times(order.position.price).abs()),
    }))
    .sort((a, b) => a.rate.comparedTo(b.rate));
  const sales = new Map<string, Money>();
  let left = budget;
  let raised = ZERO;
  for (const { order } of ranked) {
    if (enough && raised.gte(enough)) break;
    const saleOf = (shares: Money): Order => orderFor(order.position, shares.neg(), rules);
    // Part of a sale stops short of the limit by what rounding its amount and its cost can add.
    const room = Money.max(0, left.minus('0.02'));
    const fits = (shares: Money): boolean => grossGainOf(saleOf(shares), book).lte(room);
    const sale = grossGainOf(order, book).lte(left)
      ? order
      : saleOf(largestQuantity(order.change.neg(), shareDecimals(rules), fits));
    if ((sale !== order && sale.amount.abs().lt(1)) || !isPermitted(sale, rules)) continue;
    sales.set(order.position.symbol, sale.change);
    left = left.minus(grossGainOf(sale, book));
    raised = raised.minus(spendOf([sale]));
  }
  return sales;
}

/** As `fitOrders`, with net realised gains kept within the rules' budget. */
export function fitWithinGains(book: Book): Order[] | undefined {
  const { positions, rules } = book;
  const unlimited = fitOrders(book);
  if (!unlimited || rules.gainsBudget === undefined) return unlimited;
  const budget = new Money(rules.gainsBudget);
  const within = (orders: readonly Order[]): boolean =>
    total(orders.map((order) => grossGainOf(order, book))).lte(budget);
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
  const keeping = (kept: Money): Map<string, Money> => new Map(sales).set(symbol, most.plus(kept));
  const suffices = (kept: Money): boolean => {
    const changes = keeping(kept);
    const orders = positions.map((position) =>
      orderFor(position, changes.get(position.symbol) ?? ZERO, rules),
    );
    return (
      orders.every((order) => isPermitted(order, rules)) && spendOf(orders).lte(book.spare) && within(orders)
    );
  };
  return fitAround(keeping(largestQuantity(most.neg(), shareDecimals(rules), suffices)));
}
