import type { Day } from '../../calendar/day';
import { flagReader } from '../../data/market/factTimelines';
import { rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import { dividendReader, hasLapsed } from '../../rules/measures/dividends';
import { readMeasure } from '../../rules/measures/measureOn';
import { meets } from '../../rules/meets';
import type { RuleBook } from '../../rules/ruleBook';
import { sameDayReview, type ReviewDays } from '../../rules/schedule/reviewSchedule';
import { offerSeat, Seats } from '../../rules/selection/Seats';
import { rankContenders } from '../../rules/selection/ranking.apply';
import { Outcome, Verdicts } from '../../rules/verdicts';
import { memberSizes } from '../../rules/weighting/applyWeighting';
import { screenUniverse } from './screenUniverse';
import { inUniverse } from '../../data/market/lookups';
import { isDeparture } from '../../data/market/corporateAction';
import { measureDay } from '../../rules/measures/measureReader';

/** Those that could fill a vacancy, best first: by the ranking, or without one by size. */
function waitingList(market: Market, book: RuleBook, days: ReviewDays, verdicts: Verdicts): Security[] {
  const passed = screenUniverse(market, book, days, verdicts);
  const { selection } = book;
  const on = measureDay(market, book, days.selection, passed);
  const forced = passed.filter(({ id }) => verdicts.outcome[id] === Outcome.forcedIn);
  if (!selection) {
    const sizes = memberSizes(book.weighting, passed, on);
    const largest = [...passed.keys()]
      .filter((k) => sizes[k] > 0)
      .sort((a, b) => sizes[b] - sizes[a] || a - b);
    return [...new Set([...forced, ...largest.map((k) => passed[k])])];
  }
  const ranked = rankContenders(passed, { on, selection, verdicts, seats: new Seats() });
  const always = selection.always && readMeasure(selection.always, on);
  return [...new Set([...forced, ...ranked.filter((security) => always && always(security) > 0), ...ranked])];
}

/** The selection day of a review that only replaces the members whose dividend was cut. */
export function replaceDividendCutters(
  market: Market,
  book: RuleBook,
  days: ReviewDays,
  isMember: Uint8Array,
  fall: number,
): Verdicts {
  const verdicts = new Verdicts(isMember);
  const { outcome, value } = verdicts;
  const waiting = waitingList(market, book, days, verdicts);
  const announced = flagReader(market, 'dividend_cut', days.selection);
  const dividends = dividendReader(market, days.selection);

  function recordCut(security: Security): boolean {
    const { id } = security;
    if (outcome[id] === Outcome.forcedIn) return false;
    const record = dividends(security);
    if (announced(id)) outcome[id] = Outcome.cutAnnounced;
    else if (hasLapsed(record)) {
      outcome[id] = Outcome.dividendLapsed;
      value[id] = record.payments < 2 ? NaN : record.daysSinceLatest;
    } else if (meets(record.latest, 'below', (1 - fall) * record.previous)) {
      outcome[id] = Outcome.dividendReduced;
      value[id] = 1 - record.latest / record.previous;
    } else return false;
    return true;
  }

  const seats = new Seats(book.selection?.limits);
  let memberCount = 0;
  for (const security of market.securities) {
    if (!isMember[security.id]) continue;
    memberCount++;
    if (outcome[security.id] === Outcome.forcedOut || recordCut(security)) continue;
    if (outcome[security.id] !== Outcome.forcedIn) outcome[security.id] = Outcome.kept;
    seats.take(security);
  }
  for (const security of waiting) {
    if (isMember[security.id]) continue;
    if (seats.taken >= memberCount) outcome[security.id] = Outcome.noVacancy;
    else if (outcome[security.id] === Outcome.forcedIn) seats.take(security);
    else if (!recordCut(security)) offerSeat(seats, security, Outcome.replacement, verdicts);
  }
  for (let id = 0; id < outcome.length; id++)
    if (outcome[id] === Outcome.passed) outcome[id] = Outcome.unweighted;
  return verdicts;
}

/** The best non-member on the trading day before a removal, which must still be there, and in one piece, on `exDay`. */
export function bestReplacement(
  market: Market,
  book: RuleBook,
  day: Day,
  exDay: Day,
  isMember: Uint8Array,
): Security | undefined {
  const seats = new Seats(book.selection?.limits);
  const members = market.securities.filter(({ id }) => isMember[id]);
  for (const member of members) seats.take(member);
  const exRow = rowOf(market, exDay);
  const unsettled = market.events
    .slice(market.firstEvent[exRow], market.firstEvent[exRow + 1])
    .flatMap(({ type, security, other, action }) =>
      type === 'spin_off'
        ? [security, other]
        : type === 'index_delete' || (isDeparture(type) && action.treatment)
          ? security
          : [],
    );
  const issuers = new Set(book.onePerIssuer ? members.map(({ issuer }) => issuer) : []);
  return waitingList(market, book, sameDayReview('full', day).days, new Verdicts(isMember)).find(
    (security) =>
      !isMember[security.id] &&
      inUniverse(security, exDay) &&
      !unsettled.includes(security.id) &&
      !issuers.has(security.issuer) &&
      seats.fullLimit(security) < 0,
  );
}
