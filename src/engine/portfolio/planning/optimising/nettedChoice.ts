import { ZERO, type Money } from '../../account/money';
import { netOrders } from '../rounding/netOrders';
import { closes, type Order } from '../sheet/order';
import type { Position, Worksheet } from '../sheet/worksheet';
import { choiceOf, overBudgetBy, solveOrders, withBestLots, withLotsOf, type Choice } from './solveOrders';

/** The programme counts wash sales cautiously, so it may refuse what the books allow. */
function withEarlierLots(orders: readonly Order[], earlier: Choice, sheet: Worksheet): Choice | undefined {
  const choice = choiceOf(withLotsOf(earlier.orders, orders), sheet);
  const costed = choice.booked.trades.every(({ lots = [] }) => lots.every(({ cost }) => cost !== undefined));
  return !sheet.rules.harvest && costed && overBudgetBy(choice, sheet) <= 0 ? choice : undefined;
}

/** The list within the rules that ends nearest to where all these orders do, and with the same names. */
function nearestTo(orders: readonly Order[], sheet: Worksheet): Choice | undefined {
  const changes = new Map<string, Money>();
  for (const { position, change } of orders)
    changes.set(position.symbol, change.plus(changes.get(position.symbol) ?? 0));
  const positions = sheet.positions.map((position): Position => {
    const change = changes.get(position.symbol) ?? ZERO;
    const goal = Math.max(0, change.plus(position.held).times(position.price).toNumber());
    const pinned =
      change.lt(0) && closes(position, change) && sheet.rules.maxNames !== undefined ? change : undefined;
    return {
      ...position,
      goal,
      ideal: goal,
      wanted: goal > 0,
      mayBuy: change.gt(0),
      maySell: change.lt(0),
      pinned,
    };
  });
  const cashGoal = Math.max(
    0,
    positions.reduce((rest, { goal }) => rest - goal, sheet.investable),
  );
  return solveOrders({ ...sheet, positions, cashGoal, tracking: undefined });
}

/** Two lists as one, or as near to that as the rules allow; undefined if that is no change. */
export function nettedChoice(first: Choice, second: Choice, sheet: Worksheet): Choice | undefined {
  const orders = netOrders(first.orders, second.orders, sheet);
  const exact = orders && (withBestLots(orders, sheet) ?? withEarlierLots(orders, first, sheet));
  const netted = exact ?? nearestTo([...first.orders, ...second.orders], sheet);
  // A solved list wavers by cents, which is no change. In an exact one, each cent is.
  const textOf = ({ booked }: Choice): string =>
    booked.trades.map(({ symbol, amount }) => symbol + (exact ? amount : Math.round(Number(amount)))).join();
  return netted && textOf(netted) !== textOf(first) ? netted : undefined;
}
