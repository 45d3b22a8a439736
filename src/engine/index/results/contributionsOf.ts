import type { Day } from '../../calendar/day';
import { indexCurrencyRate } from '../calculation/indexCurrency';
import type { IndexRun, JournalEntry } from '../calculation/indexRun';
import { fxAt } from '../../data/market/lookups';
import type { Variant } from '../../rules/ruleBook';
import { entriesByPosition } from './entriesByPosition';
import { basketOf, basketOn, replayEntry } from '../calculation/basketOn';
import { positionIn } from './positionIn';

/** Of an entry's cash, in USD: what the variant's divisor does not reinvest, and what it adds as points. */
function cashSplit(
  run: IndexRun,
  entry: JournalEntry,
  variant: Variant,
): [notReinvested: number, points: number] {
  const { cash } = entry;
  const tax = variant === 'ntr' ? cash * run.taxRates[entry.security] : 0;
  if (entry.event?.type !== 'dividend' && entry.treatment !== 'as_dividend') return [tax, 0];
  if (variant === 'pr') return [cash, 0];
  const reinvestment = entry.treatment === 'as_dividend' ? run.book.treatments.dividend : entry.treatment;
  return reinvestment === 'points' ? [cash, cash - tax] : [tax, 0];
}

/**
 * By security id, what each added to the index's return from the close of one day to that of another.
 * A day's gain counts in index points, so the parts sum to the whole return with no residue.
 */
export function contributionsOf(run: IndexRun, variant: Variant, from: Day, to: Day): Float64Array {
  const { market, firstRow } = run;
  const first = positionIn(run, from);
  const last = positionIn(run, to);
  const usdPerUnit = indexCurrencyRate(market, run.book);
  const entriesAt = entriesByPosition(run);
  const reviews = new Map(run.reviews.map((review) => [review.days.effective, review]));
  const contributions = new Float64Array(market.securities.length);

  let basket = basketOn(run, run.days[first], 'after');
  let ids = basket.ids();
  for (let position = first + 1; position <= last; position++) {
    const row = firstRow + position;
    const toReturn =
      1 / (run.divisors.opening[variant][position] * (run.underlying ?? run.levels)[variant][first]);
    const atOpen = toReturn / usdPerUnit(row - 1);
    const atClose = toReturn / usdPerUnit(row);
    const entries = entriesAt(position);

    for (const id of ids) contributions[id] -= basket.valueOf(row - 1, id) * atOpen;
    for (const entry of entries) {
      if (!entry.event) continue;
      const { security, sharesBefore, sharesAfter, priceBefore, priceAfter } = entry;
      const change =
        (sharesAfter * priceAfter - sharesBefore * priceBefore) *
        fxAt(market, row - 1, market.securities[security]);
      const [notReinvested, points] = cashSplit(run, entry, variant);
      contributions[security] += (points - notReinvested - change) * atOpen;
      replayEntry(basket, entry);
      if (sharesBefore === 0 || sharesAfter === 0) ids = basket.ids();
    }
    for (const id of ids) contributions[id] += basket.valueOf(row, id) * atClose;

    const review = reviews.get(run.days[position]);
    const departures = entries.filter(({ event }) => !event);
    for (const entry of departures) replayEntry(basket, entry);
    if (review) basket = basketOf(run, review);
    if (review || departures.length > 0) ids = basket.ids();
  }
  return contributions;
}
