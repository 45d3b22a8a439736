import type { Market, Security } from '../../data/market/market';
import { measureOn } from '../../rules/measures/measureOn';
import type { RuleBook } from '../../rules/ruleBook';
import type { ReviewDays } from '../../rules/schedule/reviewSchedule';
import { applyScreen } from '../../rules/screens/applyScreen';
import { keepOnePerIssuer } from '../../rules/selection/onePerIssuer.apply';
import { isIn, Outcome, Verdicts } from '../../rules/verdicts';
import { committeeRuling } from './committee';
import { startingList } from './startingList';
import { universeOf } from './universeOf';

/** The securities that pass every screen or are forced in, by symbol. The first failure of each other is recorded. */
export function screenUniverse(
  market: Market,
  book: RuleBook,
  days: ReviewDays,
  verdicts: Verdicts,
): readonly Security[] {
  const day = days.selection;
  const { outcome, step } = verdicts;
  const list = startingList(market, book, days.effective);
  const isInUniverse = universeOf(book, day);
  const ruling = committeeRuling(market, book, day);
  const entrants: Security[] = [];
  let isAnyForced = false;
  for (const security of market.securities) {
    if (!isInUniverse(security)) continue;
    const { id } = security;
    const say = ruling?.(security);
    if (say === 'include') outcome[id] = Outcome.forcedIn;
    else if (list && !list.has(security.symbol)) outcome[id] = Outcome.notOnList;
    else if (say === 'exclude') outcome[id] = Outcome.forcedOut;
    else {
      outcome[id] = Outcome.failedScreen;
      entrants.push(security);
    }
    isAnyForced ||= say === 'include';
  }

  const screening = { market, days, theme: book.theme, verdicts };
  const survivors = book.screens.reduce<readonly Security[]>((left, screen, position) => {
    // The last screen that a security meets is the one that stopped it.
    for (let k = 0; k < left.length; k++) step[left[k].id] = position;
    return applyScreen(screen, left, screening);
  }, entrants);
  for (let k = 0; k < survivors.length; k++) outcome[survivors[k].id] = Outcome.passed;

  const passed = isAnyForced ? market.securities.filter(({ id }) => isIn(outcome[id])) : survivors;
  return book.onePerIssuer
    ? keepOnePerIssuer(passed, measureOn(market, book.onePerIssuer, day, book.theme), verdicts)
    : passed;
}
