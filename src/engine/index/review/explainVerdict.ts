import { isoDate } from '../../calendar/day';
import { absenceOn } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import type { RuleBook, Selection } from '../../rules/ruleBook';
import { attributeValueLabel, measureLabel, measureUnit, sizeLabel } from '../../rules/words';
import { capitalised } from '../../text/capitalised';
import { counted, percentText, valueBeside, valueText } from '../../text/numbers';
import { explainScreen } from './explainScreen';
import type { ScheduledReview } from '../../rules/schedule/reviewSchedule';
import { followsMemberList } from './startingList';
import { Outcome, type Verdicts } from './verdicts';

export interface JudgedReview extends ScheduledReview {
  readonly verdicts: Verdicts;
}

function whyAbsent(security: Security, day: number): string | undefined {
  const absence = absenceOn(security, day);
  if (absence) return `${capitalised(absence.type)} on ${isoDate(absence.from)}`;
  return security.firstClose > day ? 'Not yet traded on the selection day' : undefined;
}

function explainRank(selection: Selection, { verdicts, kind }: JudgedReview, security: Security): string {
  const { id } = security;
  const { count, buffer, pool, limits, rankBy } = selection;
  const { measure } = rankBy[0];
  const rank = verdicts.rank[id];
  if (rank === 0) return `No ${measureLabel(measure)} to rank it by`;
  const ranked = `Ranked ${rank} of ${verdicts.ranked} by ${measureLabel(measure)} (${valueText(verdicts.value[id], measureUnit(measure))})`;
  const drifts = buffer?.enter !== undefined && !buffer.holdCount && kind !== 'launch';
  switch (verdicts.outcome[id]) {
    case Outcome.buffered:
      return `${ranked}; members stay down to rank ${buffer?.stay}`;
    case Outcome.rankedIn:
      return drifts
        ? `${ranked}; newcomers enter down to rank ${buffer.enter}`
        : `${ranked}, high enough for one of the ${count} places`;
    case Outcome.replacement:
      return `${ranked}; it replaces a member that leaves`;
    case Outcome.noVacancy:
      return `${ranked}, but this review has no vacancy for it`;
    case Outcome.trimmed:
      return `${ranked}; trimmed to hold the count at ${count}`;
    case Outcome.groupFull: {
      const limit = limits?.[verdicts.step[id]];
      return limit
        ? `${ranked}, but the ${limit.count} places for ${attributeValueLabel(limit.attribute, security[limit.attribute])} were taken`
        : ranked;
    }
    default:
      if (pool !== undefined && rank > pool) return `${ranked}, outside the top ${pool}`;
      if (buffer && verdicts.isMember[id] && rank > buffer.stay)
        return `${ranked}; members need rank ${buffer.stay} or better`;
      if (drifts) return `${ranked}; newcomers need rank ${buffer.enter} or better`;
      return `${ranked}; the ${count} places were filled`;
  }
}

/** The rule that decided a security's fate, with its value and the threshold. */
export function explainVerdict(
  market: Market,
  book: RuleBook,
  review: JudgedReview,
  security: Security,
): string {
  const { verdicts, days } = review;
  const { id } = security;
  const value = verdicts.value[id];
  const screens = book.screens.filter(({ off }) => !off).length;
  switch (verdicts.outcome[id]) {
    case Outcome.notInUniverse:
      return (
        whyAbsent(security, days.selection) ?? 'A benchmark, which is a member only if the rules name it'
      );
    case Outcome.notOnList:
      return 'Not on the list of members';
    case Outcome.forcedOut:
      return "Excluded by the committee's decision";
    case Outcome.forcedIn:
      return "Included by the committee's decision";
    case Outcome.failedScreen: {
      const result = {
        security,
        isMember: verdicts.isMember[id] === 1,
        passed: false,
        value,
        detail: verdicts.detail[id],
      };
      return explainScreen(market, book.screens[verdicts.step[id]], days.selection, result);
    }
    case Outcome.otherShareClass: {
      const own =
        book.onePerIssuer && !Number.isNaN(value)
          ? ` (${measureLabel(book.onePerIssuer)} here: ${valueText(value, measureUnit(book.onePerIssuer))})`
          : '';
      return `One security per issuer: ${market.securities[verdicts.step[id]].symbol} was preferred${own}`;
    }
    case Outcome.cutAnnounced:
      return 'A dividend cut is announced or expected';
    case Outcome.dividendLapsed:
      return Number.isNaN(value)
        ? 'Dividends have lapsed: fewer than two in two years'
        : `Dividends have lapsed: none for ${counted(value, 'day')}`;
    case Outcome.dividendReduced: {
      const allowed = review.dividendCut ?? 0;
      return `The latest dividend fell ${valueBeside(value, allowed, 'fraction')}, more than the ${percentText(allowed)} allowed`;
    }
    case Outcome.unweighted:
      return `No ${sizeLabel(book.weighting)} above 0 to weight it by`;
    case Outcome.leftEarly:
      return `Chosen, but gone by the effective day: ${whyAbsent(security, days.effective) ?? 'it had no price, or left after a corporate action'}`;
    case Outcome.joinedByAction:
      return 'Joined through a corporate action after the selection day';
    case Outcome.kept:
      return 'A member whose dividend was not cut';
    case Outcome.always:
      return `Passes every screen, and needs no rank: its ${book.selection?.always ? measureLabel(book.selection.always) : 'score'} is above 0`;
    case Outcome.passed:
      if (screens > 0) return screens === 1 ? 'Passes the screen' : `Passes all ${screens} screens`;
      return book.universe.kind === 'list' || followsMemberList(market, book)
        ? 'On the list of members'
        : 'In the universe, and there are no screens';
    default:
      if (book.selection) return explainRank(book.selection, review, security);
      return verdicts.outcome[id] === Outcome.replacement
        ? 'Replaces a member that leaves'
        : 'This review has no vacancy for it';
  }
}
