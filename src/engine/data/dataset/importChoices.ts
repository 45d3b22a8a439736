import type { PriceBasis } from '../market/marketData';

/** What a table in a file can hold, with the words that the user sees. */
export const TABLE_KINDS = {
  prices: 'Prices',
  dividends: 'Dividends',
  splits: 'Splits',
  actions: 'Corporate actions',
  fx: 'Exchange rates',
  rates: 'Interest rates',
  securities: 'List of securities',
  facts: 'Dated facts',
  holdings: 'Holdings or positions',
  members: 'Index members',
  withholding: 'Withholding rates',
  texts: 'Company texts',
  origins: 'Origins of facts',
  segments: 'Revenue by segment',
  factors: 'Factor returns',
  skip: 'Leave out',
} as const;
export type TableKind = keyof typeof TABLE_KINDS;

/** What a column can hold, with the words that the user sees. */
export const COLUMN_ROLES = {
  ignore: 'Not used',
  date: 'Date',
  symbol: 'Ticker',
  identifier: 'Other identifier',
  cusip: 'CUSIP',
  isin: 'ISIN',
  cik: 'SEC number (CIK)',
  name: 'Name',
  close: 'Close or price',
  adjusted_close: 'Close adjusted for dividends',
  volume: 'Volume',
  dividend: 'Dividend',
  capital_gain: 'Capital gain paid',
  split: 'Split ratio',
  split_from: 'Shares before a split',
  split_factor: 'Cumulative split factor',
  total_return: 'Daily total return',
  currency: 'Currency',
  counter_currency: 'Currency of the rate',
  type: 'Type',
  asset_class: 'Asset class',
  issuer: 'Issuer',
  exchange: 'Exchange',
  listing_country: 'Country of listing',
  domicile: 'Country',
  sector: 'Sector',
  description: 'Description',
  price_basis: 'Price basis',
  market_cap: 'Market cap',
  fact: 'Fact to screen on',
  amount: 'Amount',
  amount_basis: 'Amount basis',
  ratio: 'Ratio',
  other_symbol: 'Other company',
  treatment: 'Treatment',
  change: 'Added or removed',
  added: 'Tickers added',
  removed: 'Tickers removed',
  end_date: 'Date removed',
  rate: 'Rate',
  account: 'Account',
  account_name: 'Name of account',
  quantity: 'Quantity',
  weight: 'Weight',
  value: 'Market value',
  cost: 'Total cost',
  unit_cost: 'Cost per share',
  gain: 'Unrealised gain',
  acquired: 'Date acquired',
  text: 'Text',
  detail: 'Detail',
} as const;
export type ColumnRole = keyof typeof COLUMN_ROLES;

/** The roles that each kind of table reads, besides `ignore`. */
// prettier-ignore
export const ROLES_OF_KIND: Readonly<Record<TableKind, readonly ColumnRole[]>> = {
  prices: ['date', 'symbol', 'identifier', 'close', 'adjusted_close', 'volume', 'dividend', 'capital_gain', 'split', 'split_factor', 'total_return', 'currency', 'name', 'fact'],
  dividends: ['date', 'symbol', 'identifier', 'dividend', 'capital_gain', 'split', 'currency', 'type'],
  splits: ['date', 'symbol', 'identifier', 'split', 'split_from'],
  actions: ['date', 'symbol', 'type', 'amount', 'amount_basis', 'capital_gain', 'currency', 'ratio', 'close', 'other_symbol', 'treatment'],
  fx: ['date', 'symbol', 'currency', 'counter_currency', 'rate'],
  rates: ['date', 'symbol', 'rate'],
  securities: ['date', 'symbol', 'name', 'issuer', 'type', 'exchange', 'listing_country', 'domicile', 'currency', 'sector', 'description', 'price_basis', 'asset_class', 'cusip', 'isin', 'cik', 'close', 'market_cap', 'fact'],
  facts: ['date', 'symbol', 'fact'],
  holdings: ['symbol', 'identifier', 'cusip', 'isin', 'name', 'account', 'account_name', 'type', 'asset_class', 'quantity', 'close', 'value', 'weight', 'cost', 'unit_cost', 'gain', 'acquired', 'currency', 'exchange', 'sector', 'date'],
  members: ['date', 'symbol', 'change', 'added', 'removed', 'end_date'],
  withholding: ['domicile', 'rate'],
  texts: ['symbol', 'name', 'text', 'date'],
  origins: ['date', 'symbol', 'detail'],
  segments: ['date', 'symbol', 'detail'],
  factors: ['date', 'detail'],
  skip: [],
};

export const DATE_ORDERS = ['mdy', 'dmy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const DIVIDEND_BASES = ['paid', 'split_adjusted'] as const;
export type DividendBasis = (typeof DIVIDEND_BASES)[number];

export const FX_QUOTES = ['usd_per_unit', 'units_per_usd', 'units_per_eur'] as const;
export type FxQuote = (typeof FX_QUOTES)[number];

export const CAP_UNITS = ['ones', 'thousands', 'millions', 'billions'] as const;
export type CapUnit = (typeof CAP_UNITS)[number];

/** What the user has settled about a table. Whatever is absent is worked out from the file. JSON-safe. */
export interface ImportChoices {
  readonly kind?: TableKind;
  /** By the column's label in the preview. */
  readonly columns?: Readonly<Record<string, ColumnRole>>;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  /** The ticker of a table that names none; for exchange rates, the pair, such as EURUSD. */
  readonly symbol?: string;
  readonly currency?: string;
  readonly priceBasis?: PriceBasis;
  readonly dividendBasis?: DividendBasis;
  /** Which way round rates are, where a table names currencies and not pairs. */
  readonly fxQuote?: FxQuote;
  /** What a list's market caps are counted in. */
  readonly capUnit?: CapUnit;
  /** The date of a snapshot that states none, as YYYY-MM-DD. */
  readonly asOf?: string;
  /** A label that TextDecoder knows, such as windows-1250. It holds for the whole file. */
  readonly encoding?: string;
}

/** The choices that hold for every file of one layout, without those that belong to one file. */
export function layoutChoices(choices: ImportChoices): ImportChoices {
  const ofOneFile = ['symbol', 'currency', 'asOf', 'encoding'];
  return Object.fromEntries(
    Object.entries(choices).filter(([topic, value]) => value !== undefined && !ofOneFile.includes(topic)),
  );
}
