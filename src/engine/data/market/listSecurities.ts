import type { Security } from './market';
import type { MarketData, SecurityRecord } from './marketData';

export function bySymbolOrder(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Gives every spelling of a group the one first met, so that "Energy" and "ENERGY" are one sector. */
function firstSpelling(): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const spelling = spellings.get(name.toLowerCase()) ?? name;
    spellings.set(name.toLowerCase(), spelling);
    return spelling;
  };
}

export function bySymbolOf(securities: readonly Security[]): Map<string, Security> {
  const found = new Map(securities.map((security) => [security.symbol, security]));
  for (const security of securities)
    for (const symbol of security.formerSymbols) if (!found.has(symbol)) found.set(symbol, security);
  return found;
}

/** Every security that the data names, with its blanks filled, in order of symbol. */
export function listSecurities(data: MarketData): Required<SecurityRecord>[] {
  const records = new Map(data.securities.map((record) => [record.symbol, record]));
  const described = new Set(records.keys());
  for (const symbol of data.prices.keys()) if (!records.has(symbol)) records.set(symbol, { symbol });

  const newcomers = data.actions.filter(
    ({ type, treatment }) => type === 'spin_off' || treatment === 'add_survivor',
  );
  for (const { symbol, otherSymbol } of newcomers.sort(
    (a, b) => a.day - b.day || bySymbolOrder(a.symbol, b.symbol),
  )) {
    const parent = records.get(symbol);
    if (!parent || otherSymbol === undefined || described.has(otherSymbol)) continue;
    records.set(otherSymbol, { symbol: otherSymbol, currency: parent.currency, domicile: parent.domicile });
    described.add(otherSymbol);
  }

  const [sectorOf, issuerOf] = [firstSpelling(), firstSpelling()];
  return [...records.values()]
    .sort((a, b) => bySymbolOrder(a.symbol, b.symbol))
    .map((record) => ({
      symbol: record.symbol,
      name: record.name || record.symbol,
      issuer: issuerOf(record.issuer || record.symbol),
      type: record.type ?? 'common',
      exchange: record.exchange ?? '',
      listingCountry: record.listingCountry ?? '',
      domicile: record.domicile ?? '',
      currency: record.currency || 'USD',
      sector: sectorOf(record.sector ?? ''),
      description: record.description ?? '',
      priceBasis: record.priceBasis ?? 'traded',
      assetClass: record.assetClass ?? '',
      cusip: record.cusip ?? '',
      isin: record.isin ?? '',
      cik: record.cik ?? '',
    }));
}
