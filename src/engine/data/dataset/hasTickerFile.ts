import type { MarketData } from '../market/marketData';

/** Whether the directory has companies besides those whose own files put them there. */
export function hasTickerFile({ directory, filers }: MarketData): boolean {
  const own = new Set(filers.flatMap(({ cik, profile }) => (profile ? cik : [])));
  return directory.some(({ cik, rank }) => cik !== undefined && rank !== undefined && !own.has(cik));
}
