import { Money, total } from '../account/money';
import type { Worksheet, Position } from './worksheet';
import { budgetUsedBy } from './budgetUsedBy';
import { fitOrders } from './fitOrders';
import { largestQuantity } from './largestQuantity';
import { isPermitted, orderFor, shareDecimals, type Order } from './order';
import { raiseCashWithin } from './raiseCashWithin';

/** As much of the wished sales as the budget covers, least gain per dollar first. */
function salesWithin(budget: Money, wished: readonly Order[], worksheet: Worksheet): Order[] {
  const { rules } = worksheet;
  const ranked = wished
    .filter((order) => order.change.lt(0) && isPermitted(order, rules))
    .map((order) => ({
      order,
      rate: budgetUsedBy(order, worksheet).div(order.change.times(order.position.price).abs()),
    }))
    .sort((a, b) => a.rate.comparedTo(b.rate));
  let left = budget;
  return ranked.flatMap(({ order }) => {
    const saleOf = (shares: Money): Order => orderFor(order.position, shares.neg(), rules);
    const fits = (sale: Order): boolean => budgetUsedBy(sale, worksheet).lte(left);
    const sale = fits(order)
      ? order
      : saleOf(largestQuantity(order.change.neg(), shareDecimals(rules), (shares) => fits(saleOf(shares))));
    if ((sale !== order && sale.amount.abs().lt(1)) || !isPermitted(sale, rules)) return [];
    left = left.minus(budgetUsedBy(sale, worksheet));
    return sale;
  });
}

/** The best purchases to go with just these sales. */
function fitAround(sales: readonly Order[], worksheet: Worksheet): Order[] | undefined {
  const changes = new Map(sales.map(({ position, change }) => [position.symbol, change]));
  const pin = (position: Position): Position =>
    changes.has(position.symbol)
      ? { ...position, pinned: changes.get(position.symbol) }
      : { ...position, maySell: false };
  return fitOrders({ ...worksheet, positions: worksheet.positions.map(pin) });
}

/** As `fitOrders`, with net realised gains kept within the rules' budget. */
export function fitWithinGains(worksheet: Worksheet): Order[] | undefined {
  const { gainsBudget } = worksheet.rules;
  const unlimited = fitOrders(worksheet);
  if (!unlimited || gainsBudget === undefined) return unlimited;
  const budget = new Money(gainsBudget);
  if (total(unlimited.map((order) => budgetUsedBy(order, worksheet))).lte(budget)) return unlimited;

  const nearTarget = fitAround(salesWithin(budget, unlimited, worksheet), worksheet);
  if (nearTarget) return nearTarget;
  // The overweight positions cannot raise the cash within the budget, so any position may.
  const sales = raiseCashWithin(budget, worksheet);
  return sales && fitAround(sales, worksheet);
}
