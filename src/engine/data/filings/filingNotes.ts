import { shortList } from '../../text/lists';
import { counted } from '../../text/numbers';
import { hasTickerFile } from '../dataset/hasTickerFile';
import type { FactRow, MarketData } from '../market/marketData';
import { FILED_FACTS } from '../market/filer';
import { listingsOf } from './listings';

/** Why filings that were imported give a settled data set nothing, where they do not. */
export function waitingNotes(settled: MarketData, incoming: MarketData): string[] {
  const listings = listingsOf(settled);
  const priced = new Set(listings.flatMap(({ cik, series }) => (series ? cik : [])));
  const listed = new Set([...settled.directory, ...listings].map(({ cik }) => cik));
  const namesOf = (isListed: boolean): string[] =>
    incoming.filers.flatMap(({ cik, name }) =>
      !priced.has(cik) && listed.has(cik) === isListed ? (name ?? `CIK ${cik}`) : [],
    );
  const [unpriced, unlisted] = [namesOf(true), namesOf(false)];
  const advice = hasTickerFile(settled)
    ? "The SEC's ticker file has only companies that are listed today: give the security its CIK, or the same name."
    : "Import the SEC's ticker file, company_tickers_exchange.json, now or later.";
  return [
    unlisted.length > 0 &&
      `No ticker is known for ${shortList(unlisted, 4)}, so those filings are not used yet. ${advice}`,
    unpriced.length > 0 &&
      `There are no prices for ${shortList(unpriced, 4)}, so no index can use those filings yet.`,
  ].filter((note) => note !== false);
}

/** Values typed in the place of a filing's. */
function correctionsIn({ facts }: MarketData): number {
  const isFiled = ({ origins = {} }: FactRow): boolean =>
    Object.values(origins).some(({ source }) => source === 'company facts');
  return facts
    .filter(isFiled)
    .reduce(
      (count, { values, origins }) =>
        count + FILED_FACTS.filter((name) => name in values && !origins?.[name]).length,
      0,
    );
}

/** How far filings and directories reach the securities with prices, once a data set is settled. */
export function reachOf(settled: MarketData, previous: MarketData): { counted: number; summary?: string } {
  const symbols = [...settled.prices.keys()];
  if (symbols.length === 0) return { counted: 0 };
  const isInTime = ({ symbol, day }: FactRow): boolean =>
    day <= (settled.prices.get(symbol)?.days.at(-1) ?? -Infinity);
  const withCounts = new Set(
    settled.facts.flatMap((row) => (row.origins?.shares_outstanding && isInTime(row) ? row.symbol : [])),
  );
  const records = new Map(settled.securities.map((record) => [record.symbol, record]));
  const [named, classified, withShares] = [
    symbols.filter((symbol) => records.get(symbol)?.name),
    symbols.filter((symbol) => records.get(symbol)?.sector),
    symbols.filter((symbol) => withCounts.has(symbol)),
  ].map(({ length }) => length);
  const [splits, earlier] = [settled, previous].map(
    ({ actions }) => actions.filter(({ inferred }) => inferred).length,
  );
  const corrections = correctionsIn(settled);
  const figure = (count: number): string => (count === 0 ? 'none' : count.toLocaleString('en-US'));
  const sentences = [
    `Of ${counted(symbols.length, 'security', 'securities')} with prices, ${figure(withShares)} will have share counts from filings, ${figure(named)} a name and ${figure(classified)} a sector.`,
    classified < symbols.length / 2 && "Sectors are in the SEC's submissions files.",
    splits > earlier &&
      `The filings show ${counted(splits - earlier, 'split')} that the prices do not list, which will be added.`,
    corrections > 0 && `${counted(corrections, 'figure')} of your own will be kept in place of the filed.`,
  ];
  return { counted: withShares, summary: sentences.filter(Boolean).join(' ') };
}
