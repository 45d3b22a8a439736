import type { Day } from '../../calendar/day';

/** What a company files with the SEC, in the order in which it is shown. */
export const FILED_FACTS = [
  'shares_outstanding',
  'free_float',
  'revenue',
  'net_income',
  'operating_cash_flow',
  'equity',
  'debt',
];

/** A figure's filing, and the last day of the period that it is of. */
export interface Filed {
  readonly form: string;
  readonly period: Day;
  readonly filed: Day;
}

/** The shares of the whole company, of every class. */
export interface FiledCount extends Filed {
  readonly shares: number;
  readonly note?: string;
}

/** The market value of the shares that insiders do not hold. */
export interface FiledFloat extends Filed {
  readonly dollars: number;
}

/** What one filing made known of one period: balances at its end, and flows over the year to its end. */
export interface FiledFigures extends Filed {
  readonly currency: string;
  readonly values: Readonly<Record<string, number>>;
}

export const SPLIT_EVIDENCE = ['stated', 'likely', 'unlikely'] as const;

/** A jump in the counts that is, or may be, a split. */
export interface FiledSplit {
  readonly ratio: number;
  /** The days on which the last count before it, and the first after it, were filed. */
  readonly after: Day;
  readonly by: Day;
  /** The day that the filings give for it. */
  readonly stated?: Day;
  /** Stated if filings give its ratio or restate earlier counts by it. Unlikely if they repeat those counts unchanged. */
  readonly evidence: (typeof SPLIT_EVIDENCE)[number];
}

/** What a company's facts file gave. Each list is in order of filing. */
export interface FilerAccounts {
  readonly lastFiled: Day;
  /** It files as a foreign company, so its US listing may be a receipt for several shares. */
  readonly isForeign: boolean;
  readonly counts: readonly FiledCount[];
  readonly splits: readonly FiledSplit[];
  readonly floats: readonly FiledFloat[];
  readonly figures: readonly FiledFigures[];
}

/** What a company's submissions file gave, all as it stood on the day of the download. */
export interface FilerProfile {
  readonly lastFiled?: Day;
  readonly sic?: string;
  readonly industry?: string;
  readonly sector?: string;
  readonly domicile?: string;
}

/** Something that the filings leave open, for data health. */
export interface FilingDoubt {
  readonly kind: 'filed_split' | 'filed_count' | 'filed_class' | 'filed_figures';
  readonly symbol: string;
  readonly day: Day;
  readonly cause: string;
}

/**
 * A company as the SEC knows it. It is kept as filed, because what it means for a ticker depends on the ticker
 * file, the closes and the splits, which may come later.
 */
export interface Filer {
  readonly cik: string;
  readonly name?: string;
  readonly accounts?: FilerAccounts;
  readonly profile?: FilerProfile;
  readonly doubts?: readonly FilingDoubt[];
  /** Facts and splits that were given to its tickers and that the user took out. They are not given again. */
  readonly refused?: readonly string[];
}
