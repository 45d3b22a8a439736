import type { Day } from '../../calendar/day';
import { Basket } from '../calculation/Basket';
import { indexCurrencyRate } from '../calculation/indexCurrency';
import type { IndexRun, JournalEntry, Pricing, ReviewRecord } from '../calculation/indexRun';
import { fxAt } from '../../data/market/lookups';
import type { Security } from '../../data/market/market';
import { positionIn } from './positionIn';

/** `close`: the basket behind the day's level. `after`: the one carried on, after a review at that close. */
export type Moment = 'close' | 'after';

export interface Holding {
  readonly security: Security;
  readonly shares: number;
  /** In the security's currency. */
  readonly price: number;
  /** The index's currency per unit of the security's. */
  readonly fx: number;
  readonly value: number;
  readonly weight: number;
  readonly pricing: Pricing;
}

export function basketOf({ market }: IndexRun, { ids, shares }: ReviewRecord): Basket {
  const basket = new Basket(market);
  ids.forEach((id, k) => basket.set(id, shares[k]));
  return basket;
}

export function replayEntry(basket: Basket, entry: JournalEntry): void {
  basket.set(entry.security, entry.sharesAfter);
  basket.reprice(entry.security, entry.pricing, entry.priceAfter);
}

/** Rebuilds the basket of a day of the run from its last review and the journal since. */
export function basketOn(run: IndexRun, day: Day, moment: Moment): Basket {
  const review =
    run.reviews.findLast(
      ({ days }) => days.effective < day || (moment === 'after' && days.effective === day),
    ) ?? run.reviews[0];
  const basket = basketOf(run, review);
  for (const entry of run.journal) {
    if (entry.day > day) break;
    if (entry.day > review.days.effective && (entry.day < day || entry.event || moment === 'after'))
      replayEntry(basket, entry);
  }
  return basket;
}

/** The index's holdings on the latest trading day on or before `day`, largest first. */
export function holdingsOn(run: IndexRun, day: Day, moment: Moment = 'after'): Holding[] {
  const { market } = run;
  const position = positionIn(run, day);
  const row = run.firstRow + position;
  const basket = basketOn(run, run.days[position], moment);
  const usdPerUnit = indexCurrencyRate(market, run.book)(row);
  const total = basket.value(row);
  return basket
    .ids()
    .map((id): Holding => {
      const security = market.securities[id];
      const value = basket.valueOf(row, id);
      return {
        security,
        shares: basket.shares[id],
        price: basket.price(row, id),
        fx: fxAt(market, row, security) / usdPerUnit,
        value: value / usdPerUnit,
        weight: total > 0 ? value / total : 0,
        pricing: basket.pricing(id),
      };
    })
    .sort((a, b) => b.value - a.value || a.security.id - b.security.id);
}
