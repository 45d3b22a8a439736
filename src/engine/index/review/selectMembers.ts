import type { Market } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';
import type { ReviewDays } from '../../rules/schedule/reviewSchedule';
import { Seats } from '../../rules/selection/Seats';
import { applySelection } from '../../rules/selection/applySelection';
import { Verdicts } from '../../rules/verdicts';
import { screenUniverse } from './screenUniverse';
import { measureDay } from '../../rules/measures/measureReader';
import { topUpMembers } from './topUpMembers';

/** The selection day of a full review: screens, ranks, buffers and count limits. */
export function selectMembers(
  market: Market,
  book: RuleBook,
  days: ReviewDays,
  isMember: Uint8Array,
): Verdicts {
  const verdicts = new Verdicts(isMember);
  const passed = screenUniverse(market, book, days, verdicts);
  const { selection } = book;
  if (selection)
    applySelection(passed, {
      on: measureDay(market, book, days.selection, passed),
      selection,
      verdicts,
      seats: new Seats(selection.limits),
    });
  topUpMembers(market, book, days, verdicts);
  return verdicts;
}
