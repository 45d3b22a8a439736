import { isoDate, type Day } from '../../calendar/day';
import type { CorporateAction } from '../market/corporateAction';
import type { PriceBasis } from '../market/marketData';

export const FINDING_KINDS = {
  jump: 'Unexplained jump',
  bad_close: 'Bad close',
  reused_ticker: 'Reused ticker',
  unit_flip: 'Units flip',
  split: 'Split not borne out',
  booked_twice: 'Booked twice',
  dividend: 'Payment not borne out',
  large_dividend: 'Very large dividend',
  dividends_included: 'Dividends counted twice',
  share_class: 'Market cap counted twice',
  gap: 'Gap',
  stale: 'Stale price',
  ends_early: 'Prices end early',
  missing_fx: 'Missing exchange rates',
} as const;
export type FindingKind = keyof typeof FINDING_KINDS;

/** The days from one up to, but not including, another. */
export interface Span {
  readonly from: Day;
  readonly until: Day;
}

/** A change to one security's data. */
export interface Fix {
  readonly label: string;
  /** These very objects, from the data's actions. */
  readonly remove?: readonly CorporateAction[];
  readonly add?: readonly CorporateAction[];
  readonly scale?: readonly (Span & { readonly closes: number; readonly volumes: number })[];
  readonly drop?: Span;
  readonly priceBasis?: PriceBasis;
  readonly shareCounts?: { readonly symbols: readonly string[]; readonly factor: number };
}

export interface Finding {
  readonly kind: FindingKind;
  /** For missing exchange rates, the currency. */
  readonly symbol: string;
  readonly day: Day;
  /** What the data shows and what probably lies behind it, without the symbol or the day. */
  readonly cause: string;
  /** The part of the security's return that is in doubt, where it can be told. */
  readonly doubt?: number;
  /** The likeliest first. */
  readonly fixes: readonly Fix[];
}

/** Names a finding for as long as the data shows it. It is stored when the user ignores one. */
export function findingKey({ kind, symbol, day }: Finding): string {
  return `${kind} ${isoDate(day)} ${symbol}`;
}
