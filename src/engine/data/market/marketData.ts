import type { Day } from '../../calendar/day';
import type { CorporateAction } from './corporateAction';

export const SECURITY_TYPES = [
  'common',
  'adr',
  'reit',
  'mlp',
  'bdc',
  'etf',
  'cef',
  'preferred',
  'benchmark',
] as const;
export type SecurityType = (typeof SECURITY_TYPES)[number];

export const PRICE_BASES = ['traded', 'split_adjusted', 'total_return'] as const;
export type PriceBasis = (typeof PRICE_BASES)[number];

/** What the user's files say of a security. A field that no file gave is absent. */
export interface SecurityRecord {
  readonly symbol: string;
  readonly name?: string;
  readonly issuer?: string;
  readonly type?: SecurityType;
  /** A market identifier code, such as XNYS. */
  readonly exchange?: string;
  readonly listingCountry?: string;
  readonly domicile?: string;
  /** An ISO code, or a minor unit such as GBX for pence. */
  readonly currency?: string;
  readonly sector?: string;
  readonly description?: string;
  readonly priceBasis?: PriceBasis;
  /** In the file's own words, such as "Fixed Income". */
  readonly assetClass?: string;
  readonly cusip?: string;
  readonly isin?: string;
}

/** Closes on strictly ascending days. A volume that the file did not give is NaN. */
export interface PriceSeries {
  readonly days: Int32Array;
  readonly closes: Float64Array;
  readonly volumes: Float64Array;
}

/** Values on strictly ascending days. */
export interface Series {
  readonly days: Int32Array;
  readonly values: Float64Array;
}

export type FactValue = number | boolean | string;

/** What was known of a security from a day on. */
export interface FactRow {
  readonly day: Day;
  readonly symbol: string;
  readonly values: Readonly<Record<string, FactValue>>;
}

export interface MemberChange {
  readonly day: Day;
  readonly symbol: string;
  readonly change: 'add' | 'remove';
}

/** A document about a company, searched for a theme's keywords. */
export interface CompanyText {
  readonly symbol: string;
  readonly title: string;
  readonly text: string;
}

/** One line of what a fund held at a day's close. Cash has the symbol `$CASH`. */
export interface FundHolding {
  readonly day: Day;
  readonly fund: string;
  readonly symbol: string;
  readonly name?: string;
  /** A fraction of the fund. */
  readonly weight: number;
  readonly quantity?: number;
}

/** A data set as imported and stored: immutable, cloneable, and with its rows in any order. */
export interface MarketData {
  /** A symbol with prices needs no record here. */
  readonly securities: readonly SecurityRecord[];
  readonly prices: ReadonlyMap<string, PriceSeries>;
  readonly facts: readonly FactRow[];
  readonly actions: readonly CorporateAction[];
  /** USD per unit, by currency. */
  readonly fx: ReadonlyMap<string, Series>;
  /** Tax withheld from dividends, by domicile. Overrides the built-in table. */
  readonly withholding: ReadonlyMap<string, number>;
  readonly members: readonly MemberChange[];
  readonly texts: readonly CompanyText[];
  /** Annual interest rates as fractions, by series name. */
  readonly rates: ReadonlyMap<string, Series>;
  readonly fundHoldings: readonly FundHolding[];
}

export const EMPTY_MARKET_DATA: MarketData = {
  securities: [],
  prices: new Map(),
  facts: [],
  actions: [],
  fx: new Map(),
  withholding: new Map(),
  members: [],
  texts: [],
  rates: new Map(),
  fundHoldings: [],
};
