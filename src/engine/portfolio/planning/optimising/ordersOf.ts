import { Money, ZERO } from '../../account/money';
import { valueOf } from '../../solver/Program';
import { fitOrders } from '../rounding/fitOrders';
import { isPermitted, orderFor, shareDecimals, type Order } from '../sheet/order';
import type { Position, Worksheet } from '../sheet/worksheet';
import type { LotLeg, SaleLeg } from './legs';
import { DUST } from './settleChoices';
import type { TradeProgram } from './tradeProgram';

/** The lots as the solution sells them: whole ones, then those sold in part, then the rest, least gain first. */
function lotsInOrder(
  { lots }: SaleLeg,
  { washed }: TradeProgram,
  values: Float64Array,
): (LotLeg & { sold: number })[] {
  const rankOf = ({ sold, value, recent }: LotLeg & { sold: number }): number =>
    sold >= value - DUST ? Number(!recent) : sold > DUST ? 2 : 3;
  return lots
    .map((lot) => ({ ...lot, sold: values[lot.column] + (values[washed.get(lot.column) ?? -1] ?? 0) }))
    .sort((a, b) => rankOf(a) - rankOf(b) || a.gain - b.gain);
}

/** The solution's sales, in quantities that can be traded and with their lots. */
export function salesOf(model: TradeProgram, values: Float64Array, { rules, spare }: Worksheet): Order[] {
  const decimals = shareDecimals(rules);
  return model.sales.flatMap((leg) => {
    const amount = values[leg.column];
    if (amount <= DUST && !leg.position.pinned) return [];
    const lots = lotsInOrder(leg, model, values);
    const position = {
      ...leg.position,
      maySell: true,
      lotOrder: [...new Set([...lots.map(({ at }) => at), ...leg.position.lots.keys()])],
    };
    const { held, price, value, pinned } = position;
    if (pinned ?? amount >= value - DUST) return orderFor(position, pinned ?? held.neg(), rules);

    const sharesIn = (dollars: number, rounding: 2 | 3 | 4): Money =>
      new Money((dollars / price.toNumber()).toFixed(decimals > 0 ? 8 : 6)).toDecimalPlaces(
        decimals,
        rounding,
      );
    const losing = (lots.findLast(({ sold }) => sold > DUST)?.gain ?? 0) < 0;
    const careful = rules.gainsBudget !== undefined || rules.harvest;
    const up = spare.lt(0) || (careful && losing) || amount <= leg.least + DUST;
    const rounding = up ? Money.ROUND_CEIL : careful ? Money.ROUND_FLOOR : Money.ROUND_HALF_UP;
    const most = leg.most >= value ? held : sharesIn(leg.most, Money.ROUND_FLOOR);
    const order = orderFor(position, Money.min(sharesIn(amount, rounding), most).neg(), rules);
    return !order.change.isZero() && isPermitted(order, rules) ? order : [];
  });
}

/**
 * The best purchases to go with just these sales; undefined if they leave too little cash. For drift, cash goes to
 * the positions furthest below their goals. For tracking, the solution's purchases are rounded.
 */
export function withPurchases(
  sales: readonly Order[],
  sheet: Worksheet,
  solved?: { model: TradeProgram; values: Float64Array },
): Order[] | undefined {
  const { tracking, tax } = sheet;
  const selling = new Map(sales.map((sale) => [sale.position.symbol, sale]));
  const buying = new Map(
    solved?.model.purchases.map(({ position, column }) => [position.symbol, solved.values[column]]),
  );
  const positions = sheet.positions.map((position): Position => {
    const { symbol, value, mayBuy } = position;
    const sale = selling.get(symbol);
    if (sale) return { ...sale.position, pinned: sale.change };
    const losses = solved?.model.counted.get(tax.issuerOf(symbol));
    const washes = losses !== undefined && solved !== undefined && valueOf(losses, solved.values) > DUST;
    if (!tracking) return { ...position, maySell: false, mayBuy: mayBuy && !washes };
    const amount = buying.get(symbol) ?? 0;
    return amount > DUST
      ? { ...position, maySell: false, goal: value + amount }
      : { ...position, pinned: ZERO };
  });
  const cashGoal =
    tracking && solved
      ? Math.min(sheet.cashGoal, Math.max(0, solved.values[solved.model.cash]))
      : sheet.cashGoal;
  const own = new Map(sheet.positions.map((position) => [position.symbol, position]));
  return fitOrders({ ...sheet, positions, cashGoal })?.map((order) => ({
    ...order,
    position: { ...(own.get(order.position.symbol) ?? order.position), lotOrder: order.position.lotOrder },
  }));
}
