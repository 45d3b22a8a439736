import type { Market, Security } from '../../data/market/market';
import { readMeasure } from '../../rules/measures/measureOn';
import type { RuleBook } from '../../rules/ruleBook';
import type { ReviewDays } from '../../rules/schedule/reviewSchedule';
import { applyScreens } from '../../rules/screens/applyScreen';
import { keepOnePerIssuer } from '../../rules/selection/onePerIssuer.apply';
import { isIn, Outcome, Verdicts } from '../../rules/verdicts';
import { committeeRuling } from './committee';
import { startingList } from './startingList';
import { universeOf } from './universeOf';
import { measureDay } from '../../rules/measures/measureReader';

/** Those that meet the first screen, marked as failing it. Each other security is given its outcome. */
export function entrantsOf(market: Market, book: RuleBook, days: ReviewDays, verdicts: Verdicts): Security[] {
  const day = days.selection;
  const { outcome } = verdicts;
  const list = startingList(market, book, days);
  const isInUniverse = universeOf(book, day);
  const ruling = committeeRuling(market, book, day);
  const entrants: Security[] = [];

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
  }
  return entrants;
}

/** The securities that pass every screen or are forced in, by symbol. The first failure of each other is recorded. */
export function screenUniverse(
  market: Market,
  book: RuleBook,
  days: ReviewDays,
  verdicts: Verdicts,
): readonly Security[] {
  const { outcome, step } = verdicts;
  const survivors = applyScreens(
    book.screens,
    entrantsOf(market, book, days, verdicts),
    { market, days, book, verdicts },
    step,
  );
  for (let k = 0; k < survivors.length; k++) outcome[survivors[k].id] = Outcome.passed;
  const passed = outcome.includes(Outcome.forcedIn)
    ? market.securities.filter(({ id }) => isIn(outcome[id]))
    : survivors;
  const read =
    book.onePerIssuer && readMeasure(book.onePerIssuer, measureDay(market, book, days.selection, passed));
  return (verdicts.eligible = read ? keepOnePerIssuer(passed, read, verdicts) : passed);
}
