import type { Market } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';
import type { ReviewDays } from '../../rules/schedule/reviewSchedule';
import { Seats } from '../../rules/selection/Seats';
import { applySelection } from '../../rules/selection/applySelection';
import { Verdicts } from '../../rules/verdicts';
import { screenUniverse } from './screenUniverse';

/** The selection day of a full review: screens, ranks, buffers and count limits. */
export function selectMembers(
  market: Market,
  book: RuleBook,
  days: ReviewDays,
  isMember: Uint8Array,
): Verdicts {
  const verdicts = new Verdicts(isMember);
  const passed = screenUniverse(market, book, days, verdicts);
  const { selection, theme } = book;
  if (selection)
    applySelection(passed, {
      market,
      day: days.selection,
      theme,
      selection,
      verdicts,
      seats: new Seats(selection.limits),
    });
  return verdicts;
}
