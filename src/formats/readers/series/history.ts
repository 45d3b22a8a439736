import type { Day } from '../../../engine/calendar/day';
import type { PriceSeries } from '../../../engine/data/market/marketData';
import type { OpenTable } from '../../tables/OpenTable';

export interface Dividend {
  readonly day: Day;
  readonly amount: number;
  readonly special?: boolean;
  readonly currency?: string;
  /** The part of `amount` that is a fund's capital gain. */
  readonly capitalGain?: number;
  /** It is the value of a new company's shares, which CRSP lists as it does cash. */
  readonly spinOff?: boolean;
}

export interface Split {
  readonly day: Day;
  /** Shares after per share before. */
  readonly ratio: number;
}

/** What one table says of one security's closes, dividends and splits, as the file has them. */
export interface History {
  readonly table: OpenTable;
  readonly symbol: string;
  readonly name?: string;
  readonly currency?: string;
  /** Empty in a table of dividends or splits alone. */
  readonly series: PriceSeries;
  /** The vendor's closes adjusted for dividends, on the same days. NaN where it gave none. */
  readonly adjusted?: Float64Array;
  readonly dividends: readonly Dividend[];
  readonly splits: readonly Split[];
}
