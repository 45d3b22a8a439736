import { monthsBefore, type Day } from '../../calendar/day';
import { centsText, Money, toCents, total, ZERO } from '../account/money';
import type { Lot, TradeRules } from '../account/portfolio';

export interface TaxTerms extends Pick<TradeRules, 'lotMethod' | 'taxRates'> {
  readonly day: Day;
}

export interface Relief {
  readonly remaining: Lot[];
  readonly shortTerm: Money;
  readonly longTerm: Money;
  /** What the losing lots lost, as a negative amount. The two terms include it. */
  readonly losses: Money;
  /** One of the lots drawn on is worth more than it cost. */
  readonly gaining: boolean;
  /** The shares that came from known lots. The others' gain is unknown. */
  readonly covered: Money;
}

/** Held for more than a year. A lot without a date is taken to be short-term, the dearer case. */
export function isLongTerm({ acquired }: Lot, day: Day): boolean {
  return acquired !== undefined && monthsBefore(acquired, -12) < day;
}

function isWorthItsCost({ quantity, cost }: Lot, price: Money): boolean {
  return price.times(quantity).minus(cost).abs().lt('0.01');
}

export function inSellingOrder(
  lots: readonly Lot[],
  price: Money,
  { lotMethod, taxRates, day }: TaxTerms,
): Lot[] {
  const rankOf = (lot: Lot): number => {
    if (lotMethod === 'fifo') return 0;
    const gain = price.toNumber() - Number(lot.cost) / Number(lot.quantity);
    if (lotMethod === 'highest_cost') return gain;
    return gain * (isLongTerm(lot, day) ? taxRates.longTerm : taxRates.shortTerm);
  };
  const ageOf = (lot: Lot): number => lot.acquired ?? Number.MIN_SAFE_INTEGER;
  return lots
    .filter((lot) => Number(lot.quantity) > 0)
    .sort((a, b) => rankOf(a) - rankOf(b) || ageOf(a) - ageOf(b));
}

/** Takes `quantity` shares out of the lots, and gives the gain on `proceeds`, which are net of fees. */
export function relieveLots(
  lots: readonly Lot[],
  sale: { readonly quantity: Money; readonly price: Money; readonly proceeds: Money },
  terms: TaxTerms,
): Relief {
  const left = new Map<Lot, Lot | undefined>();
  const gains = { shortTerm: [] as Money[], longTerm: [] as Money[] };
  let gaining = false;
  let covered = ZERO;
  for (const lot of inSellingOrder(lots, sale.price, terms)) {
    const taken = Money.min(lot.quantity, sale.quantity.minus(covered));
    if (taken.isZero()) break;
    const kept = new Money(lot.quantity).minus(taken);
    const cost = kept.isZero() ? new Money(lot.cost) : toCents(taken.times(lot.cost).div(lot.quantity));
    const keptCost = centsText(Money.max(0, cost.neg().plus(lot.cost)));
    left.set(lot, kept.isZero() ? undefined : { ...lot, quantity: kept.toFixed(), cost: keptCost });
    // Rounding the proceeds and the cost apart must not show a gain or a loss where there is none.
    const even = isWorthItsCost(lot, sale.price);
    const gain = even
      ? sale.proceeds
          .minus(toCents(sale.price.times(sale.quantity)))
          .times(taken)
          .div(sale.quantity)
      : sale.proceeds.times(taken).div(sale.quantity).minus(cost);
    gaining ||= !even && sale.price.times(lot.quantity).gt(lot.cost);
    gains[isLongTerm(lot, terms.day) ? 'longTerm' : 'shortTerm'].push(gain);
    covered = covered.plus(taken);
  }
  const shortTerm = toCents(total(gains.shortTerm));
  const all = [...gains.shortTerm, ...gains.longTerm];
  return {
    remaining: lots.flatMap((lot) => (left.has(lot) ? (left.get(lot) ?? []) : lot)),
    shortTerm,
    longTerm: toCents(total(all)).minus(shortTerm),
    losses: toCents(total(all.filter((gain) => gain.lt(0)))),
    gaining,
    covered,
  };
}
