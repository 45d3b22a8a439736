import type { Holding } from './portfolio';

const REASONS = {
  security: 'It has no price',
  bond: 'Bonds are not traded here',
  option: 'Options are not traded here',
  other: 'It is not a listed share or fund',
} as const;

/** The holdings that trades do not touch, each with the reason. */
export function leftAlone(
  holdings: readonly Holding[],
  priced: ReadonlyMap<string, unknown>,
): { holding: Holding; reason: string }[] {
  return holdings
    .filter(({ kind, symbol }) => kind !== 'security' || !priced.has(symbol))
    .map((holding) => ({ holding, reason: REASONS[holding.kind] }));
}
