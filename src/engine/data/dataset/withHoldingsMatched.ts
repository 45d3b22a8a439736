import type { FundHolding, MarketData } from '../market/marketData';
import { ShareFinder } from './ShareFinder';

const IDENTIFIER = /^([A-Z\d]{8}|[A-Z]{2}[A-Z\d]{9})\d$/;

/** Gives tickers to the holdings that came without, now that the data may know them. */
export function withHoldingsMatched(data: MarketData): MarketData {
  const isSought = ({ symbol, unmatched }: FundHolding): boolean =>
    unmatched !== undefined || IDENTIFIER.test(symbol);
  if (!data.fundHoldings.some(isSought)) return data;
  const finder = new ShareFinder(data);
  const dates = new Map<string, FundHolding[]>();
  for (const row of data.fundHoldings)
    if (!dates.get(`${row.day} ${row.fund}`)?.push(row)) dates.set(`${row.day} ${row.fund}`, [row]);

  const symbols = new Map<FundHolding, string>();
  for (const rows of dates.values()) {
    for (const row of rows.filter(isSought)) {
      const symbol = finder.isPriced(row.symbol) ? undefined : finder.withCode(row.symbol);
      if (symbol) symbols.set(row, symbol);
    }
    const left = rows.filter((row) => row.unmatched && !symbols.has(row));
    const taken = new Set(rows.map((row) => finder.spelt(symbols.get(row) ?? row.symbol)));
    const shares = left.map(({ symbol, name, unmatched }) => ({
      code: symbol,
      name,
      price: unmatched?.price,
    }));
    for (const [at, symbol] of finder.byNames(shares, rows[0].day, taken).entries())
      if (symbol) symbols.set(left[at], symbol);
  }
  if (symbols.size === 0) return data;
  const fundHoldings = data.fundHoldings.map((row) => {
    const symbol = symbols.get(row);
    if (!symbol) return row;
    const matched = { ...row, symbol };
    delete matched.unmatched;
    return matched;
  });
  return { ...data, fundHoldings };
}
