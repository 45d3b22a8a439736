import { isoDate, type Day } from '../../engine/calendar/day';
import { centsText, Money } from '../../engine/portfolio/account/money';
import type { Account, Trade } from '../../engine/portfolio/account/portfolio';
import { CASH_SYMBOL } from '../../engine/portfolio/account/statement';
import { accountFiguresOf, valuationOf } from '../../engine/portfolio/accountFiguresOf';
import type { PricedPortfolio } from '../../engine/portfolio/pricedPortfolioOf';
import { allLots } from '../../engine/portfolio/tax/relieveLots';
import { isLongTerm } from '../../engine/portfolio/tax/term';
import type { PlannedList } from '../../engine/portfolio/trading/tradeList';
import type { Cell, Table } from '../../engine/Table';

type Spelling = (symbol: string) => string;

const dateOf = (day: Day | undefined): Cell => (day === undefined ? null : isoDate(day));

function inOrder(trades: readonly Trade[]): Trade[] {
  const side = ({ quantity }: Trade): number => Math.sign(Number(quantity));
  return trades.toSorted((a, b) => side(a) - side(b) || (a.symbol < b.symbol ? -1 : 1));
}

export function tradesTable({ trades }: PlannedList, spell: Spelling): Table {
  const rows = inOrder(trades).map(({ symbol, quantity, price, amount }) => [
    spell(symbol),
    quantity,
    price,
    amount,
  ]);
  return { name: 'trades', columns: ['symbol', 'quantity', 'price', 'amount'], rows };
}

export function lotsTable({ trades, day }: PlannedList, spell: Spelling): Table {
  const rows = inOrder(trades).flatMap(({ symbol, lots = [] }) =>
    lots.map((lot) => [
      spell(symbol),
      dateOf(lot.acquired),
      lot.quantity,
      lot.cost ?? null,
      lot.proceeds,
      lot.gain ?? null,
      lot.acquired === undefined ? null : isLongTerm(lot, day) ? 'long' : 'short',
      lot.gain === undefined ? null : (lot.disallowed ?? '0.00'),
    ]),
  );
  return {
    name: 'lots',
    columns: 'symbol,acquired,quantity,cost,proceeds,gain,term,disallowed'.split(','),
    rows,
  };
}

export function holdingsTable({ after }: PlannedList, { prices }: PricedPortfolio, spell: Spelling): Table {
  const rows = after.holdings.flatMap(({ symbol, kind, quantity, value, lots }) => {
    const price = kind === 'security' ? prices.get(symbol) : undefined;
    const parts = allLots(lots, new Money(quantity));
    return (parts.length > 0 ? parts : [{ quantity }]).map((lot): Cell[] => [
      spell(symbol),
      lot.quantity,
      price ? centsText(price.times(lot.quantity)) : (value ?? null),
      lot.cost ?? null,
      dateOf(lot.acquired),
    ]);
  });
  const columns = ['symbol', 'quantity', 'value', 'cost', 'acquired'];
  return { name: 'holdings', columns, rows: [...rows, [CASH_SYMBOL, null, after.cash, null, null]] };
}

export function summaryTable({ after, gains }: PlannedList, priced: PricedPortfolio): Table {
  const [before, then] = [priced.portfolio, after].map((account: Account) =>
    accountFiguresOf(valuationOf(account, priced), priced),
  );
  const fraction = (value: number | undefined): Cell => value?.toFixed(8) ?? null;
  const { net = '0.00', tax = '0.00', taxIfLong = tax } = gains ?? {};
  const rows = Object.entries({
    drift_before: fraction(before.drift),
    drift_after: fraction(then.drift),
    tracking_error_before: fraction(before.trackingError),
    tracking_error_after: fraction(then.trackingError),
    net_gain: net,
    tax,
    tax_if_long: taxIfLong,
  });
  return { name: 'summary', columns: ['measure', 'value'], rows };
}
