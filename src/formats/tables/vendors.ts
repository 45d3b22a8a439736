import type { ImportChoices } from '../../engine/data/dataset/importChoices';

/** What is known of a vendor's files that they do not say themselves. */
export interface Vendor extends Pick<
  ImportChoices,
  'priceBasis' | 'dividendBasis' | 'dateOrder' | 'capUnit'
> {
  readonly name: string;
  /** Matches the headers, each as `wordKey` spells it, joined by spaces. */
  readonly headers: RegExp;
  readonly file?: RegExp;
  /** Matches the first row of figures, joined by commas. */
  readonly firstRow?: RegExp;
  /** The tickers are in a header row of their own. */
  readonly tickerRow?: true;
  /** A negative close is the mean of bid and ask, and the identifier outlasts changes of ticker. */
  readonly crsp?: true;
}

const SPLITS_ONLY = { priceBasis: 'split_adjusted' } as const;
const TRADED = { priceBasis: 'traded' } as const;
const TOTAL = { priceBasis: 'total_return' } as const;
const US_DATES = { dateOrder: 'mdy' } as const;
const OHLC = /^date open high low close( volume)?$/;

/** The first that matches is used. */
const VENDORS: readonly Vendor[] = [
  { name: 'Alpha Vantage', headers: /\bsplitcoefficient\b/, ...TRADED },
  { name: 'Alpha Vantage', headers: /^timestamp open high low close (adjustedclose )?volume/, ...TRADED },
  { name: 'Tiingo', headers: /\bdivcash\b/, ...TRADED },
  { name: 'Nasdaq Data Link', headers: /\bexdividend splitratio\b/, ...TRADED },
  { name: 'CRSP', headers: /\b(permno|prc|dlyprc)\b/, crsp: true, ...TRADED },
  { name: 'Compustat', headers: /\bprccd\b/, ...TRADED },
  { name: 'Nasdaq', headers: /\bnocp\b/, ...TRADED, ...US_DATES },
  { name: 'Nasdaq', headers: /\bcloselast\b/, ...SPLITS_ONLY, ...US_DATES },
  {
    name: 'Nasdaq',
    headers: /\b(exeffdate|lastsale)\b/,
    dividendBasis: 'paid',
    capUnit: 'ones',
    ...US_DATES,
  },
  { name: 'Yahoo Finance', headers: /^(?=.*\bclose\b).*\badjclose\b/, ...SPLITS_ONLY },
  { name: 'yfinance', headers: /\bclose volume dividends stocksplits\b/, ...TOTAL },
  { name: 'yfinance', headers: /^(?=.*\bclose\b)(?=.*\bhigh\b)/, tickerRow: true, ...TOTAL },
  { name: 'yfinance', headers: /^(price|date) close high low open volume$/, ...TOTAL },
  {
    name: 'Yahoo Finance',
    headers: /^date (dividends|stocksplits)( stocksplits)?( capitalgains)?$/,
    dividendBasis: 'split_adjusted',
  },
  { name: 'Stooq', headers: /^ticker per date time\b|\bopenint$|\bzamkniecie\b/, ...TOTAL },
  { name: 'Stooq', headers: OHLC, file: /_[dwmqy]( ?\(\d+\))?\.\w+$/, ...TOTAL },
  { name: 'Stooq', headers: OHLC, firstRow: /^([^,]+,){5}\d{4,}\.\d*[1-9]$/, ...TOTAL },
  {
    name: 'Investing.com',
    headers: /\bvol (changepercent|percentvar|varpercent|variationpercent|percent)$/,
    ...SPLITS_ONLY,
  },
  { name: 'MarketWatch', headers: OHLC, file: /Download Data/i, ...SPLITS_ONLY, ...US_DATES },
  { name: 'The Wall Street Journal', headers: OHLC, file: /HistoricalPrices/, ...SPLITS_ONLY, ...US_DATES },
  {
    name: 'Google Sheets',
    headers: /^date (open high low )?close( volume)?$/,
    firstRow: /^[\d/.-]+ 1[36]:00:00,/,
    ...SPLITS_ONLY,
  },
  { name: 'Bloomberg', headers: /\bpxlast\b/, ...SPLITS_ONLY },
  {
    name: 'LSEG',
    headers: /\b(exchangedate|trdprc1|trpriceclose|trcloseprice|priceclose)\b/,
    ...SPLITS_ONLY,
  },
  { name: 'Finviz', headers: /^no ticker\b/, capUnit: 'millions', ...US_DATES },
  { name: 'ARK', headers: /^date fund company ticker\b/, ...US_DATES },
  { name: 'Invesco', headers: /\bholdingticker\b/, ...US_DATES },
  { name: 'iShares', headers: /\bassetclass marketvalue weight/, ...US_DATES },
  { name: 'State Street', headers: /\bidentifier sedol weight\b/, ...US_DATES },
  { name: 'Global X', headers: /^percentofnetassets ticker\b/, ...US_DATES },
  { name: 'First Trust', headers: /^securityname identifier cusip\b/, ...US_DATES },
  { name: 'Vanguard', headers: /\b(percentoffunds|investmentname)\b/, ...US_DATES },
  { name: 'Schwab', headers: /^symbol description (quantity|qtyquantity) price\b/, ...US_DATES },
  { name: 'Fidelity', headers: /\blastpricechange\b/, ...US_DATES },
  { name: 'Interactive Brokers', headers: /\b(datadiscriminator|markprice)\b/ },
];

export function vendorOf(
  headers: string,
  file: string,
  firstRow: string,
  tickerRow: boolean,
): Vendor | undefined {
  return VENDORS.find(
    (vendor) =>
      vendor.headers.test(headers) &&
      (vendor.file?.test(file) ?? true) &&
      (vendor.firstRow?.test(firstRow) ?? true) &&
      (tickerRow || !vendor.tickerRow),
  );
}
