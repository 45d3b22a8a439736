import { Money } from '../money';
import type { Lot, TradeRules } from '../portfolio';
import type { TaxTerms } from '../tax/relieveLots';
import type { TradeRequest } from './tradeRequest';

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
export interface Book {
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

/** What cannot go into a security on the do-not-buy list is shared among the rest of the target. */
function passOnUnbuyable(positions: readonly Position[], barred: ReadonlySet<string>): Position[] {
  const goals = positions.map(({ goal }) => goal);
  const full = new Set<number>();
  for (;;) {
    let excess = 0;
    positions.forEach(({ symbol, value }, i) => {
      const most = Math.max(0, value);
      if (!barred.has(symbol) || full.has(i) || goals[i] <= most) return;
      excess += goals[i] - most;
      goals[i] = most;
      full.add(i);
    });
    const open = goals.reduce((sum, goal, i) => (full.has(i) ? sum : sum + goal), 0);
    if (excess === 0 || open === 0) return positions.map((position, i) => ({ ...position, goal: goals[i] }));
    goals.forEach((goal, i) => (goals[i] = full.has(i) ? goal : goal * (1 + excess / open)));
  }
}

export function bookOf({ account, weights, prices, rules, day }: TradeRequest): Book {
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
  const positions = passOnUnbuyable(
    priced.map((position) => ({
      ...position,
      lots: holdings.get(position.symbol)?.lots ?? [],
      goal: investable * (weights.get(position.symbol) ?? 0),
      wanted: (weights.get(position.symbol) ?? 0) > 0,
      maySell: !rules.buyOnly && !doNotSell.has(position.symbol),
      mayBuy: !doNotBuy.has(position.symbol),
    })),
    doNotBuy,
  );
  const cashGoal = Math.max(
    0,
    positions.reduce((rest, { goal }) => rest - goal, investable),
  );
  const taxTerms = { lotMethod: rules.lotMethod, taxRates: rules.taxRates, day };
  return { positions, spare, cashGoal, investable, rules, taxTerms };
}
