import { centsText } from '../../account/money';
import type { Fill } from '../../tax/bookTrades';
import { pickLots, sellingOrder } from '../../tax/relieveLots';
import type { Order } from './order';
import type { Worksheet } from './worksheet';

/** The orders that trade, sales first, each sale with its lots. */
export function fillsOf(orders: readonly Order[], { rules, request: { day } }: Worksheet): Fill[] {
  return orders
    .filter(({ change }) => !change.isZero())
    .sort((a, b) => a.change.s - b.change.s || (a.position.symbol < b.position.symbol ? -1 : 1))
    .map(({ position: { symbol, price, lots, lotOrder }, change, amount, fee }) => ({
      symbol,
      quantity: change.toFixed(),
      price: price.toFixed(),
      amount: centsText(amount),
      fee: centsText(fee),
      ...(change.lt(0) && {
        lots: pickLots(lots, lotOrder ?? sellingOrder(lots, price, { ...rules, day }), change.neg()),
      }),
    }));
}
