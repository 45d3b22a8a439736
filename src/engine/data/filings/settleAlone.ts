import { symbolKey } from '../dataset/symbolKey';
import type { MarketData } from '../market/marketData';
import { listingsOf } from './listings';
import { settleFilings } from './settleFilings';

/**
 * Settles files that go into no stored data set, and so have nothing to wait for. A company without closes gets its
 * facts under its main ticker. Where there are no closes at all it is listed too, and a directory alone is listed whole.
 */
export function settleAlone(data: MarketData): MarketData {
  if (data.directory.length + data.filers.length === 0) return data;
  const listings = listingsOf(data);
  const priced = new Set(listings.flatMap(({ cik, series }) => (series ? cik : [])));
  const waiting = new Set(data.filers.flatMap(({ cik }) => (priced.has(cik) ? [] : cik)));
  const held = new Set(listings.map(({ symbol }) => symbolKey(symbol)));
  const isAlone = [listings, data.filers, data.fundHoldings, data.members, data.texts].every(
    ({ length }) => length === 0,
  );
  const others = data.directory
    .filter(
      ({ symbol, cik = '', rank }) =>
        isAlone || (rank === 0 && waiting.has(cik) && !held.has(symbolKey(symbol))),
    )
    .map(({ symbol }) => symbol);
  const securities =
    data.prices.size > 0 ? data.securities : [...data.securities, ...others.map((symbol) => ({ symbol }))];
  return settleFilings(
    { ...data, securities },
    { unpriced: [...others, ...listings.map(({ symbol }) => symbol)] },
  );
}
