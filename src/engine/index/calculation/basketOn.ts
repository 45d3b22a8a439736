import type { Day } from '../../calendar/day';
import { Basket } from './Basket';
import type { IndexRun, JournalEntry, ReviewRecord } from './indexRun';

/** `close`: the basket behind the day's level. `after`: the one carried on, after a review at that close. */
export type Moment = 'close' | 'after';

/** As much of a run as its baskets are rebuilt from. */
export type Records = Pick<IndexRun, 'market' | 'reviews' | 'journal'>;

export function basketOf({ market }: Records, { ids, shares }: ReviewRecord): Basket {
  const basket = new Basket(market);
  ids.forEach((id, k) => basket.set(id, shares[k]));
  return basket;
}

export function replayEntry(basket: Basket, entry: JournalEntry): void {
  basket.set(entry.security, entry.sharesAfter);
  basket.reprice(entry.security, entry.pricing, entry.priceAfter);
}

/** Rebuilds the basket of a day of the run from its last review and the journal since. */
export function basketOn(run: Records, day: Day, moment: Moment): Basket {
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
