import type { Day } from '../../calendar/day';
import { withSecurityFields } from './editSecurities';
import type { MarketData, SecurityRecord } from '../market/marketData';
import { areNamesakes, type Listing } from '../dataset/identity';
import { storedListings } from '../dataset/storedListings';
import { symbolMatcher } from '../dataset/symbolKey';

/** Fills the blank names and sectors of securities that have prices from funds' lists of holdings. The latest list wins. */
export function withListingDetails(
  data: MarketData,
  lists: readonly { asOf?: Day; lines: readonly (Listing & { sector?: string })[] }[],
): MarketData {
  const match = symbolMatcher(lists.length > 0 ? data.prices.keys() : []);
  const records = new Map(data.securities.map((record) => [record.symbol, record]));
  const filled = new Map<string, SecurityRecord>();
  for (const { asOf, lines } of lists.toSorted((a, b) => (a.asOf ?? 0) - (b.asOf ?? 0))) {
    const described = lines.filter(({ kind, name, sector }) => kind === 'security' && (name ?? sector));
    const stored = new Map(
      described.length > 0 ? storedListings(data, asOf).map((each) => [each.symbol, each]) : [],
    );
    for (const line of described) {
      const symbol = match(line.symbol);
      const listing = stored.get(symbol ?? '');
      if (symbol === undefined || (listing && areNamesakes(listing, line))) continue;
      const { name, sector } = records.get(symbol) ?? {};
      const blanks = {
        ...(!name && line.name && { name: line.name }),
        ...(!sector && line.sector && { sector: line.sector }),
      };
      if (Object.keys(blanks).length > 0) filled.set(symbol, { ...filled.get(symbol), symbol, ...blanks });
    }
  }
  return filled.size > 0 ? withSecurityFields(data, [...filled.values()]) : data;
}
