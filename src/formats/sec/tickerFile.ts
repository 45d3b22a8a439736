import type { DirectoryEntry } from '../../engine/data/market/marketData';
import { counted } from '../../engine/text/numbers';
import { exchangeCode } from '../cells/exchangeCode';
import type { ReadDocument } from '../reading';
import { cikOf, fieldOf, isObject, listOf, textOf } from './json';

export const TICKER_LISTS = 'Lists of tickers';

type Row = Readonly<Partial<Record<'cik' | 'name' | 'ticker' | 'exchange', unknown>>>;

/** The SEC lists a company's main ticker before its others. Rows without a ticker or a CIK give nothing. */
export function directoryEntries(rows: readonly Row[]): DirectoryEntry[] {
  const listed = new Map<string, number>();
  return rows.flatMap((row) => {
    const [cik, symbol] = [cikOf(row.cik), textOf(row.ticker)?.toUpperCase()];
    if (!cik || !symbol) return [];
    const [name, exchange] = [textOf(row.name), textOf(row.exchange)];
    const rank = listed.get(cik) ?? 0;
    listed.set(cik, rank + 1);
    return {
      symbol,
      cik,
      rank,
      ...(name && { name }),
      ...(exchange && { exchange: exchangeCode(exchange) }),
    };
  });
}

/** The rows of either layout: lists under one header, or numbered objects. */
function rowsOf(json: unknown): Row[] {
  const fields = listOf(fieldOf(json, 'fields'));
  if (fields.includes('cik') && fields.includes('ticker')) {
    return listOf(fieldOf(json, 'data')).map((row) =>
      Object.fromEntries(fields.map((field, at) => [String(field), listOf(row)[at]])),
    );
  }
  const rows = isObject(json) ? Object.values(json) : listOf(json);
  if (!rows.some((row) => fieldOf(row, 'cik_str') !== undefined)) return [];
  return rows.map((row) => ({
    cik: fieldOf(row, 'cik_str'),
    name: fieldOf(row, 'title'),
    ticker: fieldOf(row, 'ticker'),
  }));
}

/** Today's tickers by CIK. Undefined if the JSON is of another kind. */
export function tickerFile(json: unknown, warn: (text: string) => void): ReadDocument | undefined {
  const rows = rowsOf(json);
  const directory = directoryEntries(rows);
  if (directory.length === 0) return undefined;
  if (directory.length < rows.length)
    warn(`${counted(rows.length - directory.length, 'row')} without a ticker or a CIK could not be used.`);
  const exchanges = directory.some(({ exchange }) => exchange) ? ', exchange' : '';
  return {
    kind: TICKER_LISTS,
    about: 'SEC',
    gave: `Name${exchanges} and SEC number of ${counted(directory.length, 'ticker')}`,
    data: { directory },
  };
}
