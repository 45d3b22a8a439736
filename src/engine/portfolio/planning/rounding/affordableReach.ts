import type { Worksheet, Position } from '../sheet/worksheet';
import { largestThat } from '../sheet/largestThat';
import { closingOrder } from '../sheet/order';

/** Amounts that differ by less are equal but for floating-point noise. */
export function noiseOf({ investable, spare }: Worksheet): number {
  return 1e-9 + 1e-13 * (investable + Math.abs(spare.toNumber()));
}

/**
 * How far towards the goals a list goes, on a scale on which a higher number always costs more. At `FULL` every
 * goal is met. Down to 1, purchases stop short, at `reach − 1` times their goals. Below that nothing is bought,
 * and positions are sold down to `reach` times their goals.
 */
export const FULL = 2;

export function valueAt(reach: number, { goal, value }: Pick<Position, 'goal' | 'value'>): number {
  return Math.max(Math.min(value, Math.min(1, reach) * goal), Math.max(0, reach - 1) * goal);
}

export function cashAt(reach: number, { cashGoal }: Worksheet): number {
  return Math.max(0, reach - 1) * cashGoal;
}

/**
 * The furthest reach that the cash pays for with `margin` to spare. It is short of full where there are fees to
 * pay, or where the rules stop sales that would have paid for purchases.
 */
export function affordableReach(worksheet: Worksheet, margin: number): number {
  const { rules } = worksheet;
  const minTrade = Number(rules.minTrade);
  const perTrade = Number(rules.fees.perTrade);
  const spendAt = worksheet.positions.map((position) => {
    const { value, maySell, mayBuy, pinned } = position;
    const price = position.price.toNumber();
    const feeRate = Number(rules.fees.perShare) / price + Number(rules.fees.basisPoints) / 10_000;
    const mustCover = value < 0 && closingOrder(position, rules) !== undefined;
    const fixed = pinned && pinned.toNumber() * price;
    return (reach: number): number => {
      const amount = fixed ?? valueAt(reach, position) - value;
      const size = Math.abs(amount);
      const fee = perTrade + feeRate * size;
      const skipped = size < minTrade || size <= fee || !(amount < 0 ? maySell : mayBuy);
      return skipped && !mustCover ? 0 : amount + fee;
    };
  });
  const limit = worksheet.spare.toNumber() - margin + noiseOf(worksheet);
  const fits = (reach: number): boolean =>
    spendAt.reduce((sum, spend) => sum + spend(reach), cashAt(reach, worksheet)) <= limit;
  return largestThat(fits, FULL);
}
