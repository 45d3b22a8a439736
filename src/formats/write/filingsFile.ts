import { listingsOf } from '../../engine/data/filings/listings';
import type { MarketData } from '../../engine/data/market/marketData';
import { isObject } from '../sec/json';

export const FILINGS_FILE = 'filings.json';

/** The same data gives the same text, in whatever order its files were read. The mark of its kind stays first. */
function inOrder(key: string, value: unknown): unknown {
  if (key === '' || !isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The figures as filed, and the tickers of their companies, so that the facts can be worked out again against other closes. */
export function filingsFile(data: MarketData): { name: string; parts(): string[] }[] {
  if (data.filers.length === 0) return [];
  const ciks = new Set<string | undefined>(data.filers.map(({ cik }) => cik));
  const held = new Set(listingsOf(data).map(({ entry }) => entry));
  const kept = {
    indexwright: 'filings',
    filers: data.filers.map((filer) => ({ ...filer, doubts: undefined })),
    directory: data.directory.filter((entry) => ciks.has(entry.cik) || held.has(entry)),
  };
  return [{ name: FILINGS_FILE, parts: () => [JSON.stringify(kept, inOrder), '\n'] }];
}
