import Decimal from 'decimal.js';
import { isoDate } from '../../engine/calendar/day';
import type { StatementLine } from '../../engine/portfolio/account/statement';
import type { Table } from '../../engine/Table';
import { tableOf } from './nativeFiles';

function valueOf({ kind, value, quantity, price, currency }: StatementLine): string | undefined {
  // A bond is priced per 100 and an option per share, and pence are not the account's money.
  const plain = kind === 'security' && !/^(GBX|ZAC|ILA)$/.test(currency ?? '');
  return value ?? (plain && quantity && price ? new Decimal(quantity).times(price).toFixed() : undefined);
}

/** Holdings in the native layout, in the order of their file. */
export function holdingsTable(lines: readonly StatementLine[]): Table {
  const mixed = lines.some(({ kind }) => kind !== 'security' && kind !== 'cash');
  const rows = lines.map((line) => [
    line.symbol,
    line.name,
    line.quantity,
    line.weight,
    valueOf(line),
    mixed ? line.kind : undefined,
    line.account,
    line.price,
    line.currency,
    line.cost,
    line.acquired === undefined ? undefined : isoDate(line.acquired),
    line.sector,
    line.assetClass,
    line.accountName,
    line.cusip,
    line.isin,
    line.exchange,
  ]);
  return tableOf(
    'holdings',
    'symbol,name,quantity,weight,value,kind,account,price,currency,cost,acquired,sector,asset_class,account_name,cusip,isin,exchange',
    5,
    rows,
  );
}
