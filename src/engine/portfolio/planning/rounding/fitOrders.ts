import { Money, total, ZERO } from '../../account/money';
import type { TradeRules } from '../../account/portfolio';
import { affordableReach, cashAt, FULL, noiseOf, valueAt } from './affordableReach';
import type { Worksheet, Position } from '../sheet/worksheet';
import { chooseOptions, type Option } from './chooseOptions';
import { largestQuantity } from './largestQuantity';
import {
  closingOrder,
  hasFees,
  isPermitted,
  orderFor,
  shareDecimals,
  shortfallOf,
  spendOf,
  type Order,
} from '../sheet/order';

function sharesWorth(value: number, { price }: Position): Money {
  return new Money(value / price.toNumber()).toSignificantDigits(13);
}

/** Rounding down, rounding up and, where a trade has a cost, not trading. */
function candidatesFor(position: Position, reach: number, rules: TradeRules): Order[] {
  const { held, goal, pinned } = position;
  if (pinned) return [orderFor(position, pinned, rules)];
  const closing = closingOrder(position, rules);
  if (closing && !position.wanted) return [closing];

  const aim = valueAt(reach, position);
  const ideal = aim === position.value ? ZERO : sharesWorth(aim, position).minus(held);
  const floor = ideal.toDecimalPlaces(shareDecimals(rules), Money.ROUND_FLOOR);
  const down = orderFor(position, Money.max(floor, held.neg()), rules);
  const roundings = [down];
  if (!rules.fractional && shortfallOf(down) > goal * 1e-12) {
    roundings.push(orderFor(position, floor.plus(1), rules));
  }
  const permitted = roundings.filter((order) => isPermitted(order, rules));
  if (closing) return permitted.length > 0 ? permitted : [closing];
  const mayHold = permitted.length < roundings.length || hasFees(rules) || Number(rules.minTrade) > 0;
  return mayHold && !permitted.some(({ change }) => change.isZero())
    ? [...permitted, orderFor(position, ZERO, rules)]
    : permitted;
}

function optionOf(order: Order, noise: number): Option {
  const fee = order.fee.toNumber();
  return {
    spend: order.amount.toNumber() + fee,
    exactSpend: order.outlay.toNumber(),
    // A trade must take away more drift than its fee, and a tie goes to the list with fewer trades.
    penalty: shortfallOf(order) + fee + (order.change.isZero() ? 0 : noise),
  };
}

function outlayOf(orders: readonly Order[]): Money {
  return Money.max(spendOf(orders), total(orders.map(({ outlay }) => outlay)));
}

function smallestPurchase({ price }: Position, rules: TradeRules): number {
  return new Money(rules.minTrade)
    .div(price)
    .toDecimalPlaces(shareDecimals(rules), Money.ROUND_CEIL)
    .times(price)
    .toNumber();
}

/** Spends what rounding and skipped trades left over on the positions furthest below their goals. */
function topUp(orders: readonly Order[], { rules }: Worksheet, budget: Money): Order[] {
  const minTrade = Number(rules.minTrade);
  let left = budget.minus(outlayOf(orders));
  return orders
    .map((order) => ({ order, shortfall: shortfallOf(order) }))
    .sort((a, b) => b.shortfall - a.shortfall)
    .map(({ order, shortfall }) => {
      const { position } = order;
      const price = position.price.toNumber();
      // Where the gap is over half the minimum trade, a purchase of that size still comes nearer than none.
      const smallest = order.change.isZero() && shortfall < minTrade ? smallestPurchase(position, rules) : 0;
      const room = Math.min(smallest > 0 && shortfall > smallest / 2 ? smallest : shortfall, left.toNumber());
      if (position.pinned || room < (rules.fractional ? 1 : price * (1 - 1e-12))) return order;
      const raisedBy = (shares: Money): Order => orderFor(position, order.change.plus(shares), rules);
      const costOf = (raised: Order): Money =>
        Money.max(spendOf([raised]).minus(spendOf([order])), raised.outlay.minus(order.outlay));
      const extra = largestQuantity(sharesWorth(room, position), shareDecimals(rules), (shares) =>
        costOf(raisedBy(shares)).lte(left),
      );
      const raised = raisedBy(extra);
      if (!isPermitted(raised, rules) || raised.fee.minus(order.fee).gte(shortfall - shortfallOf(raised)))
        return order;
      left = left.minus(costOf(raised));
      return raised;
    });
}

/** What the orders leave of the drift, in dollars, and what they cost. */
export function penaltyOf(orders: readonly Order[], { spare, cashGoal }: Worksheet): number {
  const cashShortfall = Math.max(0, cashGoal - spare.minus(spendOf(orders, 'exactAmount')).toNumber());
  return orders.reduce((sum, order) => sum + shortfallOf(order) + order.fee.toNumber(), cashShortfall);
}

/** The best rounding at a reach. If `strictly`, only where the cash pays for all rounded down. */
function roundedAt(reach: number, worksheet: Worksheet, strictly: boolean): Order[] | undefined {
  const { positions, spare, rules } = worksheet;
  const noise = noiseOf(worksheet);
  const candidates = positions.map((position) => candidatesFor(position, reach, rules));
  if (strictly && outlayOf(candidates.map(([first]) => first)).gt(spare)) return undefined;
  const soft = spare.minus(cashAt(reach, worksheet) > noise ? cashAt(reach, worksheet) : 0);
  const orders = chooseOptions(
    candidates.map((choices) => choices.map((order) => optionOf(order, noise))),
    { soft: soft.toNumber(), hard: spare.toNumber(), noise },
  )?.map((option, i) => candidates[i][option]);
  return orders && spendOf(orders).lte(spare) ? topUp(orders, worksheet, soft) : undefined;
}

/** An order for every position, for the least drift that the cash pays for; undefined if it pays for none. */
export function fitOrders(worksheet: Worksheet): Order[] | undefined {
  const { fractional } = worksheet.rules;
  // Amounts rounded to cents may cost a little more than the reach allowed for.
  for (let margin = 0; ; margin = Math.max(0.01, margin * 2)) {
    const reach = affordableReach(worksheet, margin);
    const within = roundedAt(reach, worksheet, fractional && reach > 0);
    if (!within && reach > 0) continue;
    // Rounding down may save enough to pay for the full goals after all.
    const full = within && reach < FULL && !fractional ? roundedAt(FULL, worksheet, true) : undefined;
    return within && full && penaltyOf(full, worksheet) < penaltyOf(within, worksheet) ? full : within;
  }
}
