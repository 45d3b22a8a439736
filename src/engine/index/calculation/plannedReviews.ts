import type { Day } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import { reviewSchedule, sameDayReview, type ScheduledReview } from '../../rules/schedule/reviewSchedule';
import { followsMemberList } from '../review/startingList';
import type { RuleBook } from '../../rules/ruleBook';

/** The reviews after a launch, by selection day: the rule book's own, and those that a list of members calls for. */
export function plannedReviews(market: Market, book: RuleBook, launch: Day, end: Day): ScheduledReview[] {
  const reviews = reviewSchedule(market.calendar, book.schedule, launch, end);
  if (followsMemberList(market, book)) {
    const taken = new Set([
      launch,
      ...reviews.filter(({ kind }) => kind === 'full').map(({ days }) => days.effective),
    ]);
    for (const change of market.data.members) {
      if (change.day <= launch || change.day > market.calendar.addTradingDays(end, 1)) continue;
      const day = market.calendar.addTradingDays(change.day - 1, 0);
      if (!taken.has(day)) reviews.push(sameDayReview('list_change', day));
      taken.add(day);
    }
  }
  return reviews.sort((a, b) => a.days.selection - b.days.selection || a.days.effective - b.days.effective);
}
