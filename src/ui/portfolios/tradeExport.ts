import { isoDate, type Day } from '../../engine/calendar/day';
import type { ProposedTrade } from '../../engine/portfolio/proposal';
import type { Table } from '../../engine/Table';

/** The command line's four columns, then what else is known. Sales are negative. */
export function tradeExport(name: string, day: Day, trades: readonly ProposedTrade[]): Table {
  return {
    name: `${name} trades ${isoDate(day)}`,
    columns: [
      'symbol',
      'quantity',
      'price',
      'amount',
      'action',
      'name',
      'fee',
      'estimated_short_term_gain',
      'estimated_long_term_gain',
      'warning',
    ],
    rows: trades.map(({ symbol, quantity, price, amount, name, fee, gain, washSale }) => [
      symbol,
      Number(quantity),
      Number(price),
      Number(amount),
      quantity.startsWith('-') ? 'sell' : 'buy',
      name,
      Number(fee),
      gain ? Number(gain.shortTerm) : null,
      gain ? Number(gain.longTerm) : null,
      washSale ?? null,
    ]),
  };
}
