import type { Book } from './book';
import { largestThat } from './largestThat';
import { closingOrder } from './order';

/** Amounts that differ by less are equal but for floating-point noise. */
export function noiseOf({ investable, spare }: Book): number {
  return 1e-9 + 1e-13 * (investable + Math.abs(spare.toNumber()));
}

/**
 * The largest part of every goal, from 0 to 1, that the cash pays for with `margin` to spare. It is below 1
 * where there are fees to pay, or where the rules stop sales that would have paid for purchases.
 */
export function affordableScale(book: Book, margin: number): number {
  const { rules, cashGoal } = book;
  const minTrade = Number(rules.minTrade);
  const perTrade = Number(rules.fees.perTrade);
  const spendAt = book.positions.map((position) => {
    const { goal, value, maySell, mayBuy, pinned } = position;
    const price = position.price.toNumber();
    const feeRate = Number(rules.fees.perShare) / price + Number(rules.fees.basisPoints) / 10_000;
    const mustCover = value < 0 && closingOrder(position, rules) !== undefined;
    const fixed = pinned && pinned.toNumber() * price;
    return (scale: number): number => {
      const amount = fixed ?? scale * goal - value;
      const size = Math.abs(amount);
      const fee = perTrade + feeRate * size;
      const skipped = size < minTrade || size <= fee || !(amount < 0 ? maySell : mayBuy);
      return skipped && !mustCover ? 0 : amount + fee;
    };
  });
  const limit = book.spare.toNumber() - margin + noiseOf(book);
  const fits = (scale: number): boolean =>
    spendAt.reduce((sum, spend) => sum + spend(scale), scale * cashGoal) <= limit;
  return largestThat(fits, 1);
}
