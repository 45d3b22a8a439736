import { Money } from './money';
import type { Holding } from './portfolio';

/** Adds a holding to a list, into the same security's holding if there is one. */
export function withHolding(holdings: readonly Holding[], added: Holding): Holding[] {
  const same = holdings.find(
    ({ symbol, kind }) => symbol === added.symbol && kind === 'security' && kind === added.kind,
  );
  if (!same) return [...holdings, added];
  const quantity = new Money(same.quantity).plus(added.quantity).toFixed();
  return holdings.map((holding) =>
    holding === same ? { ...same, quantity, lots: [...same.lots, ...added.lots] } : holding,
  );
}
