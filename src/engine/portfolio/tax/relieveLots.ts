import type { Day } from '../../calendar/day';
import type { Lot } from '../account/lot';
import { centsText, Money, toCents, total, ZERO } from '../account/money';
import type { SoldLot } from '../account/trade';
import type { TradeRules } from '../account/tradeRules';
import { isLongTerm } from './term';

export interface TaxTerms extends Pick<TradeRules, 'lotMethod' | 'taxRates'> {
  readonly day: Day;
}

/** So many shares of the lot at a place in the holding's list. The place after the last is for shares in no lot. */
export type LotPick = Pick<SoldLot, 'at' | 'quantity'>;

/** The lots, and one of unknown cost for the shares that they do not cover. */
export function allLots(lots: readonly Lot[], held: Money): readonly Lot[] {
  const rest = held.minus(total(lots.map(({ quantity }) => quantity)));
  return rest.gt(0) ? [...lots, { quantity: rest.toFixed() }] : lots;
}

/** What a share of the lot gains at a price; undefined where its cost is not known. */
export function gainPerShare({ quantity, cost }: Lot, price: number): number | undefined {
  if (cost === undefined) return undefined;
  const gain = price * Number(quantity) - Number(cost);
  // A cost is rounded to the cent, which must not show a gain or a loss where there is none.
  return Math.abs(gain) < 0.00999 ? 0 : gain / Number(quantity);
}

/** The lots' places in the order in which the account's method sells them. */
export function sellingOrder(
  lots: readonly Lot[],
  price: Money,
  { lotMethod, taxRates, day }: TaxTerms,
): number[] {
  const rankOf = (lot: Lot): number => {
    if (lotMethod === 'fifo') return lot.cost === undefined && lot.acquired === undefined ? 1 : 0;
    const gain = gainPerShare(lot, price.toNumber()) ?? Number.MAX_VALUE;
    if (lotMethod === 'highest_cost' || lot.cost === undefined) return gain;
    return gain * (isLongTerm(lot, day) ? taxRates.longTerm : taxRates.shortTerm);
  };
  const ranks = lots.map(rankOf);
  const ageOf = (at: number): number => lots[at].acquired ?? Number.MIN_SAFE_INTEGER;
  return [...lots.keys()].sort((a, b) => ranks[a] - ranks[b] || ageOf(a) - ageOf(b));
}

export function pickLots(lots: readonly Lot[], order: readonly number[], quantity: Money): LotPick[] {
  let left = quantity;
  return order.flatMap((at) => {
    const taken = Money.min(lots[at].quantity, left);
    left = left.minus(taken);
    return taken.isZero() ? [] : { at, quantity: taken.toFixed() };
  });
}

/** Takes the picked shares out of the lots. Each bears its share of the sale's amount and fee, which add up to the cent. */
export function relieveLots(
  lots: readonly Lot[],
  picks: readonly LotPick[],
  sale: Readonly<Record<'quantity' | 'price' | 'amount' | 'fee', Money>>,
): { sold: SoldLot[]; remaining: Lot[] } {
  const left: (Lot | undefined)[] = [...lots];
  let [shares, amountSoFar, feeSoFar] = [ZERO, ZERO, ZERO];
  const sold = picks.map(({ at, quantity }): SoldLot => {
    const lot = lots[at];
    shares = shares.plus(quantity);
    const last = shares.eq(sale.quantity);
    const amount = (last ? sale.amount : toCents(shares.times(sale.price))).minus(amountSoFar);
    const fee = (
      last || sale.fee.isZero() ? sale.fee : toCents(sale.fee.times(shares).div(sale.quantity))
    ).minus(feeSoFar);
    [amountSoFar, feeSoFar] = [amountSoFar.plus(amount), feeSoFar.plus(fee)];

    const kept = new Money(lot.quantity).minus(quantity);
    const part = {
      at,
      quantity,
      proceeds: centsText(amount.minus(fee)),
      ...(lot.acquired !== undefined && { acquired: lot.acquired }),
    };
    left[at] = kept.isZero() ? undefined : { ...lot, quantity: kept.toFixed() };
    if (lot.cost === undefined) return part;
    const share = kept.isZero()
      ? new Money(lot.cost)
      : toCents(new Money(lot.cost).times(quantity).div(lot.quantity));
    left[at] &&= { ...left[at], cost: centsText(Money.max(0, share.neg().plus(lot.cost))) };
    const cost = gainPerShare(lot, sale.price.toNumber()) === 0 ? amount : share;
    return { ...part, cost: centsText(cost), gain: centsText(amount.minus(fee).minus(cost)) };
  });
  return { sold, remaining: left.filter((lot) => lot !== undefined) };
}
