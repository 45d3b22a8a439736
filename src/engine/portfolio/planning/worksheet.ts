import { Money } from '../account/money';
import type { Lot, TradeRules } from '../account/portfolio';
import type { TaxTerms } from '../tax/relieveLots';
import { largestThat } from './largestThat';
import type { TradeRequest } from './tradeRequest';

const MOST_SCALE = 1000;

/** A security that is held or wanted. The plain numbers guide the search; orders are priced in decimals. */
export interface Position {
  readonly symbol: string;
  readonly price: Money;
  readonly held: Money;
  readonly lots: readonly Lot[];
  readonly value: number;
  /** The value that it should have. */
  readonly goal: number;
  /** It has a weight in the target. */
  readonly wanted: boolean;
  readonly maySell: boolean;
  readonly mayBuy: boolean;
  /** A change of shares that is already decided. */
  readonly pinned?: Money;
}

/** The tradable part of an account, laid out against its target. */
export interface Worksheet {
  readonly positions: readonly Position[];
  /** Cash after the deposit, less the reserve. */
  readonly spare: Money;
  /** What the target keeps in cash, beyond the reserve. */
  readonly cashGoal: number;
  /** Positions and spare cash together. */
  readonly investable: number;
  readonly rules: TradeRules;
  readonly taxTerms: TaxTerms;
}

/** Fits the goals to the do-not-sell and do-not-buy lists: the rest of the target gives or takes in proportion. */
function fitToLists(positions: readonly Position[], investable: number, rules: TradeRules): Position[] {
  const doNotSell = new Set(rules.doNotSell);
  const goalAt = ({ symbol, goal, value, mayBuy }: Position, scale: number): number =>
    Math.max(doNotSell.has(symbol) ? value : 0, Math.min(mayBuy ? Infinity : value, scale * goal), 0);
  if (positions.every((position) => goalAt(position, 1) === position.goal)) return [...positions];
  const cash = positions.reduce((rest, { goal }) => rest - goal, investable);
  const fits = (scale: number): boolean =>
    positions.reduce((sum, position) => sum + goalAt(position, scale), Math.min(1, scale) * cash) <=
    investable;
  const scale = largestThat(fits, MOST_SCALE);
  return positions.map((position) => ({ ...position, goal: goalAt(position, scale) }));
}

export function worksheetOf({ account, weights, prices, rules, day }: TradeRequest): Worksheet {
  const securities = account.holdings.filter(({ kind }) => kind === 'security');
  const holdings = new Map(securities.map((holding) => [holding.symbol, holding]));
  const doNotSell = new Set(rules.doNotSell);
  const doNotBuy = new Set(rules.doNotBuy);
  const priced = [...new Set([...holdings.keys(), ...weights.keys()])].sort().flatMap((symbol) => {
    const price = prices.get(symbol);
    const held = new Money(holdings.get(symbol)?.quantity ?? 0);
    return price ? { symbol, price, held, value: held.times(price).toNumber() } : [];
  });
  const spare = new Money(account.cash).plus(rules.deposit).minus(rules.reserve);
  const investable = Math.max(
    0,
    priced.reduce((sum, { value }) => sum + value, spare.toNumber()),
  );
  const positions = fitToLists(
    priced.map((position) => ({
      ...position,
      lots: holdings.get(position.symbol)?.lots ?? [],
      goal: investable * (weights.get(position.symbol) ?? 0),
      wanted: (weights.get(position.symbol) ?? 0) > 0,
      maySell: !rules.buyOnly && !doNotSell.has(position.symbol),
      mayBuy: !doNotBuy.has(position.symbol),
    })),
    investable,
    rules,
  );
  const cashGoal = Math.max(
    0,
    positions.reduce((rest, { goal }) => rest - goal, investable),
  );
  const taxTerms = { lotMethod: rules.lotMethod, taxRates: rules.taxRates, day };
  // An overspent budget allows no net gain, but does not force a loss.
  const gainsBudget = rules.gainsBudget && Money.max(0, rules.gainsBudget).toFixed();
  return { positions, spare, cashGoal, investable, rules: { ...rules, gainsBudget }, taxTerms };
}
