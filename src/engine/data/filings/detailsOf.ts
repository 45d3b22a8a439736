import type { MarketData, SecurityRecord, SecurityType } from '../market/marketData';
import { kindListedAs, namesOwnShares } from './listedAs';
import { companiesOf, listingsOf, type Listing } from './listings';

const REIT_CODE = '6798';

export const DETAILS = [
  'name',
  'issuer',
  'type',
  'exchange',
  'listingCountry',
  'domicile',
  'sector',
  'cik',
] as const;
export type Details = Pick<SecurityRecord, (typeof DETAILS)[number]>;

function typeOf({ entry, filer }: Listing, isClass: boolean): SecurityType | undefined {
  const { accounts, profile } = filer ?? {};
  const isPreferred = /-P[A-Z]?$/.test(entry?.symbol ?? '');
  const kind =
    entry?.type ?? (entry?.listedAs ? kindListedAs(entry.listedAs) : isPreferred ? 'preferred' : undefined);
  if (kind === 'other') return undefined;
  if (isClass && profile?.sic === REIT_CODE) return 'reit';
  // A fund that files a company's annual report is a business development company.
  if (kind === 'cef' && accounts?.counts.at(-1)?.form.startsWith('10-')) return 'bdc';
  if (kind === 'common' && accounts?.isForeign && !namesOwnShares(entry?.listedAs ?? '')) return undefined;
  return kind;
}

/** What the directories and the SEC's records say of each security, whatever its own record has. */
export function detailsOf(data: MarketData): Map<string, Details> {
  const listings = listingsOf(data).filter(({ isDoubtful, entry, filer }) => !isDoubtful && (entry ?? filer));
  const companies = new Map(
    companiesOf(listings, data.directory).map((company) => [company.listings[0].cik, company]),
  );
  return new Map(
    listings.map((listing) => {
      const { symbol, entry, filer, cik } = listing;
      const classes = companies.get(cik)?.classes ?? [];
      const isClass = classes.includes(listing);
      const type = typeOf(listing, isClass);
      const details: Details = {
        name: entry?.name ?? filer?.name,
        issuer:
          isClass && classes.length > 1
            ? (classes[0].entry?.name?.replace(/,? (class|series) [a-z]\b.*/i, '') ?? classes[0].symbol)
            : undefined,
        type,
        exchange: entry?.exchange,
        listingCountry: entry && 'US',
        domicile: filer?.profile?.domicile,
        sector: type === 'etf' ? undefined : filer?.profile?.sector,
        cik,
      };
      return [symbol, details];
    }),
  );
}
