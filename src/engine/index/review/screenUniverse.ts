import type { Market, Security } from '../../data/market/market';
import { measureOn, type MeasureReader } from '../../rules/measures/measureOn';
import type { RuleBook } from '../../rules/ruleBook';
import { committeeRuling } from './committee';
import type { ReviewDays } from '../../rules/schedule/reviewSchedule';
import { screenTest, type Reading } from './screenTest';
import { startingList } from './startingList';
import { Outcome, type Verdicts } from './verdicts';
import { universeOf } from './universeOf';

function onePerIssuer(passed: Security[], read: MeasureReader, verdicts: Verdicts): Security[] {
  const best = new Map<string, Security>();
  for (const security of passed) {
    const rival = best.get(security.issuer);
    const forced = (of: Security): boolean => verdicts.outcome[of.id] === Outcome.forcedIn;
    if (!rival || (!forced(rival) && (forced(security) || (read(security) || 0) > (read(rival) || 0)))) {
      best.set(security.issuer, security);
    }
  }
  return passed.filter((security) => {
    const kept = best.get(security.issuer) ?? security;
    if (kept === security || verdicts.outcome[security.id] === Outcome.forcedIn) return true;
    verdicts.outcome[security.id] = Outcome.otherShareClass;
    verdicts.step[security.id] = kept.id;
    verdicts.value[security.id] = read(security);
    return false;
  });
}

/** The securities that pass every screen or are forced in, by symbol. The first failure of each other is recorded. */
export function screenUniverse(
  market: Market,
  book: RuleBook,
  days: ReviewDays,
  verdicts: Verdicts,
): Security[] {
  const day = days.selection;
  const list = startingList(market, book, days.effective);
  const isInUniverse = universeOf(book, day);
  const ruling = committeeRuling(market, book, day);
  const tests = book.screens.map((screen) => screenTest(market, book, screen, days));
  const { outcome, isMember } = verdicts;
  const reading: Reading = { value: NaN, detail: 0 };
  const passed: Security[] = [];

  for (const security of market.securities) {
    const { id } = security;
    if (!isInUniverse(security)) continue;
    const say = ruling?.(security);
    if (say === 'include') outcome[id] = Outcome.forcedIn;
    else if (list && !list.has(security.symbol)) outcome[id] = Outcome.notOnList;
    else if (say === 'exclude') outcome[id] = Outcome.forcedOut;
    else {
      let step = 0;
      while (step < tests.length && tests[step](security, isMember[id] === 1, reading)) step++;
      if (step === tests.length) outcome[id] = Outcome.passed;
      else {
        outcome[id] = Outcome.failedScreen;
        verdicts.step[id] = step;
        verdicts.value[id] = reading.value;
        verdicts.detail[id] = reading.detail;
      }
    }
    if (outcome[id] >= Outcome.passed) passed.push(security);
  }
  return book.onePerIssuer
    ? onePerIssuer(passed, measureOn(market, book.onePerIssuer, day, book.theme), verdicts)
    : passed;
}
