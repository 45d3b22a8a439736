import { Money, ZERO } from '../account/money';
import { inSellingOrder } from '../tax/relieveLots';
import type { Worksheet, Position } from './worksheet';
import { budgetUsedBy } from './budgetUsedBy';
import { largestQuantity } from './largestQuantity';
import { isPermitted, orderFor, shareDecimals, shortfallOf, spendOf, type Order } from './order';

/** A sale, with the cash that it raises and what it takes from the gains budget. */
export interface Sale {
  readonly order: Order;
  readonly shares: Money;
  readonly raised: Money;
  readonly used: Money;
  readonly shortfall: number;
}

export function saleOf(position: Position, shares: Money, worksheet: Worksheet): Sale {
  const order = orderFor(position, shares.neg(), worksheet.rules);
  const raised = Money.max(spendOf([order]), order.outlay).neg();
  return { order, shares, raised, used: budgetUsedBy(order, worksheet), shortfall: shortfallOf(order) };
}

/** The sales that stop at the end of a lot or at the goal, smallest first. Between two, each share counts alike. */
export function saleStops(position: Position, worksheet: Worksheet): Sale[] {
  const { held, lots, price, goal } = position;
  const decimals = shareDecimals(worksheet.rules);
  const ends = [held.minus(goal / price.toNumber())];
  let end = ZERO;
  for (const { quantity } of inSellingOrder(lots, price, worksheet.taxTerms)) {
    end = end.plus(quantity);
    ends.push(end);
  }
  const rounded = ends.flatMap((shares) => [
    shares.toDecimalPlaces(decimals, Money.ROUND_FLOOR),
    shares.toDecimalPlaces(decimals, Money.ROUND_CEIL),
  ]);
  return [...new Map([...rounded, held].map((shares) => [shares.toFixed(), shares])).values()]
    .filter((shares) => shares.gt(0) && shares.lte(held))
    .sort((a, b) => a.comparedTo(b))
    .map((shares) => saleOf(position, shares, worksheet))
    .filter(({ order }) => isPermitted(order, worksheet.rules));
}

/** The smallest permitted sale on the way from one to another that passes a test, as the larger one does. */
export function smallestSale(
  from: Sale,
  to: Sale,
  passes: (sale: Sale) => boolean,
  worksheet: Worksheet,
): Sale {
  const decimals = shareDecimals(worksheet.rules);
  // A fraction is sold only with its whole position, so a share less counts down from a round number.
  const top = to.shares.toDecimalPlaces(decimals, Money.ROUND_CEIL);
  const keeping = (kept: Money): Sale => saleOf(to.order.position, top.minus(kept), worksheet);
  const kept = largestQuantity(top.minus(from.shares), decimals, (shares) => {
    const sale = keeping(shares);
    return isPermitted(sale.order, worksheet.rules) && passes(sale);
  });
  return kept.isZero() ? to : keeping(kept);
}

/** The largest sale on the way from one to another that passes a test, as the smaller one does. */
export function largestSale(
  from: Sale,
  to: Sale,
  passes: (sale: Sale) => boolean,
  worksheet: Worksheet,
): Sale {
  const further = (shares: Money): Sale => saleOf(to.order.position, from.shares.plus(shares), worksheet);
  const sale = further(
    largestQuantity(to.shares.minus(from.shares), shareDecimals(worksheet.rules), (shares) =>
      passes(further(shares)),
    ),
  );
  return isPermitted(sale.order, worksheet.rules) && sale.raised.gt(from.raised) ? sale : from;
}
