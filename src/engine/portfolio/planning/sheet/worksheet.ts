import type { Money } from '../../account/money';
import type { Lot, TradeRules } from '../../account/portfolio';
import type { Exposure } from '../../risk/factorModel';
import type { TaxContext } from '../../tax/taxContext';
import type { TradeRequest } from '../tradeRequest';

/** A security that is held or wanted. The plain numbers guide the search; orders are priced in decimals. */
export interface Position {
  readonly symbol: string;
  readonly price: Money;
  readonly held: Money;
  /** They cover all its shares. */
  readonly lots: readonly Lot[];
  readonly value: number;
  /** Its value in the target. */
  readonly ideal: number;
  /** The value that it should have, once the rules have moved what they must. */
  readonly goal: number;
  /** It has a weight in the target, and a place within the limit on names. */
  readonly wanted: boolean;
  readonly maySell: boolean;
  readonly mayBuy: boolean;
  /** A change of shares that is already decided. */
  readonly pinned?: Money;
  /** The places of its lots in the order in which they are sold, where the solver has chosen it. */
  readonly lotOrder?: readonly number[];
}

/** What a list that tracks makes least, besides tracking error. */
export interface Tracking {
  readonly exposureOf: (symbol: string) => Exposure;
  readonly taxPrice: number;
  readonly turnoverPrice: number;
  /** The share of the account that is taken to stay outside the target, as an index fund may, and to stand for it. */
  readonly outside?: number;
}

/** Under a limit on names: by symbol, the value that each one within it should have. */
export type Names = ReadonlyMap<string, number>;

/** The tradable part of an account, laid out against its target. */
export interface Worksheet {
  readonly request: TradeRequest;
  readonly positions: readonly Position[];
  /** Cash after the deposit, less the reserve. */
  readonly spare: Money;
  /** What the target keeps in cash, beyond the reserve. */
  readonly cashGoal: number;
  /** Positions and spare cash together. */
  readonly investable: number;
  /** As they apply: a deferred account has no budget and no harvest. */
  readonly rules: TradeRules;
  readonly tax: TaxContext;
  /** Undefined where the aim is drift. */
  readonly tracking?: Tracking;
  /** The names that a limit has left. */
  readonly names?: Names;
  /** The limit on names, where the solver is still to choose them. */
  readonly openNames?: number;
}
