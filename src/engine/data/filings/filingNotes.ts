import { shortList } from '../../text/lists';
import { counted } from '../../text/numbers';
import { hasTickerFile } from '../dataset/hasTickerFile';
import type { MarketData } from '../market/marketData';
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

/** How far filings and directories reach a settled data set's securities with prices. */
export function reachOf(settled: MarketData): { counted: number; summary?: string } {
  const symbols = [...settled.prices.keys()];
  const withCounts = new Set(
    settled.facts.flatMap(({ symbol, origins }) => (origins?.shares_outstanding ? symbol : [])),
  );
  const records = new Map(settled.securities.map((record) => [record.symbol, record]));
  const parts = Object.entries({
    'a name': symbols.filter((symbol) => records.get(symbol)?.name),
    'a sector': symbols.filter((symbol) => records.get(symbol)?.sector),
    'share counts from filings': symbols.filter((symbol) => withCounts.has(symbol)),
  }).map(([what, { length }]) => `${length.toLocaleString('en-US')} will have ${what}`);
  const splits = settled.actions.filter(({ inferred }) => inferred).length;
  const found =
    splits > 0 ? ` The filings show ${counted(splits, 'split')} that the prices do not list.` : '';
  return {
    counted: symbols.filter((symbol) => withCounts.has(symbol)).length,
    summary:
      symbols.length > 0
        ? `Of ${counted(symbols.length, 'security', 'securities')} with prices, ${parts.join(', ')}.${found}`
        : undefined,
  };
}
