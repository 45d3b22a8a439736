import type { MarketData } from '../market/marketData';
import type { Listing } from './listings';

/** The rows that are in one list and not in the other. */
function difference<Row>(these: readonly Row[], those: readonly Row[]): Row[] {
  if (these === those) return [];
  const rest = new Set(these);
  return [...those.filter((row) => !rest.delete(row)), ...rest];
}

/**
 * Tells the companies, by CIK, on which a change to a data set bears. Whatever an edit leaves alone keeps its
 * identity, so one cell typed among thousands of companies settles only its own again.
 */
export function changedCompanies(
  previous: MarketData,
  before: readonly Listing[],
  data: MarketData,
  now: readonly Listing[],
): (cik: string) => boolean {
  if (previous.directory !== data.directory || previous.fx !== data.fx) return () => true;
  const rows = [...difference(previous.facts, data.facts), ...difference(previous.actions, data.actions)];
  const symbols = new Set(rows.map(({ symbol }) => symbol));
  const old = new Map(before.map((listing) => [listing.symbol, listing]));
  for (const listing of now) {
    const was = old.get(listing.symbol);
    old.delete(listing.symbol);
    const parts = ['record', 'series', 'filer', 'isDoubtful'] as const;
    if (!was || parts.some((part) => was[part] !== listing[part])) symbols.add(listing.symbol);
  }
  const ciks = new Set(
    [...before, ...now].flatMap(({ symbol, cik }) => (symbols.has(symbol) || old.has(symbol) ? cik : [])),
  );
  return (cik) => ciks.has(cik);
}
