import type { Day } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import { reviewSchedule, sameDayReview, type ScheduledReview } from '../../rules/schedule/reviewSchedule';
import { followsMemberList, listTreatment } from '../review/startingList';
import type { RuleBook } from '../../rules/ruleBook';
import { followedDates, requiredFund } from '../../data/funds/funds';
import { rowOf } from '../../data/market/lookups';

/** The closes after which the list that a rule book starts from changes: a fund's holdings, or the data set's members. */
function listChanges(market: Market, book: RuleBook, launch: Day, end: Day): Day[] {
  const { universe } = book;
  if (universe.kind === 'fund') {
    // Holdings dated after the data are held from the start, and never reset.
    const dates = followedDates(market, requiredFund(market, universe.fund));
    return dates
      .filter(({ day }) => rowOf(market, day) < market.days.length)
      .map(({ row }) => market.days[row]);
  }
  if (!followsMemberList(market, book) || listTreatment(market, book)) return [];
  const { addTradingDays } = market.calendar;
  return market.data.members
    .filter(({ day }) => day > launch && day <= addTradingDays(end, 1))
    .map(({ day }) => addTradingDays(day - 1, 0));
}

/** The reviews after a launch, by selection day: the rule book's own, and those that its starting list calls for. */
export function plannedReviews(market: Market, book: RuleBook, launch: Day, end: Day): ScheduledReview[] {
  const changes = listChanges(market, book, launch, end);
  // A reweighting would undo a change of the list that falls within it.
  const reviews = reviewSchedule(market.calendar, book.schedule, launch, end, book.datedReviews).map(
    (review): ScheduledReview =>
      review.kind === 'reweight' &&
      changes.some((day) => day >= review.days.selection && day <= review.days.effective)
        ? { ...review, kind: 'full' }
        : review,
  );
  const taken = new Set(reviews.filter(({ kind }) => kind === 'full').map(({ days }) => days.effective));
  for (const day of new Set(changes))
    if (day > launch && day <= end && !taken.has(day)) reviews.push(sameDayReview('list_change', day));
  return reviews.sort((a, b) => a.days.selection - b.days.selection || a.days.effective - b.days.effective);
}
