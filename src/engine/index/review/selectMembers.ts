import type { Market, Security } from '../../data/market/market';
import { measureOn } from '../../rules/measures/measureOn';
import type { RuleBook } from '../../rules/ruleBook';
import { Seats } from './groups';
import { rankCandidates } from './rankCandidates';
import type { ReviewDays } from '../../rules/schedule/reviewSchedule';
import { screenUniverse } from './screenUniverse';
import { Outcome, Verdicts, isIn } from './verdicts';

/** Seats the security if the count limits allow, and records the outcome either way. */
export function offerSeat(seats: Seats, security: Security, outcome: Outcome, verdicts: Verdicts): void {
  const full = seats.fullLimit(security);
  verdicts.outcome[security.id] = full < 0 ? outcome : Outcome.groupFull;
  if (full < 0) seats.take(security);
  else verdicts.step[security.id] = full;
}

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
  if (!selection) return verdicts;

  const { outcome, rank } = verdicts;
  const { count } = selection;
  const seats = new Seats(selection.limits);
  const always = selection.always && measureOn(market, selection.always, days.selection, book.theme);
  for (const security of passed) {
    if (outcome[security.id] === Outcome.passed && always && always(security) > 0)
      outcome[security.id] = Outcome.always;
    if (outcome[security.id] !== Outcome.passed) seats.take(security);
  }
  const contenders = passed.filter(({ id }) => outcome[id] !== Outcome.always);
  const ranked = rankCandidates(market, book, selection, days.selection, contenders, verdicts);

  const buffer = isMember.includes(1) ? selection.buffer : undefined;
  if (buffer) {
    const inBuffer = ranked.filter(
      ({ id }) => !isIn(outcome[id]) && rank[id] <= (isMember[id] ? buffer.stay : (buffer.enter ?? 0)),
    );
    // Members are seated first, so that a newcomer never takes a member's place under a count limit.
    const seated = [
      ...inBuffer.filter(({ id }) => isMember[id]),
      ...inBuffer.filter(({ id }) => !isMember[id]),
    ];
    for (const security of seated) {
      offerSeat(seats, security, isMember[security.id] ? Outcome.buffered : Outcome.rankedIn, verdicts);
    }
    if (!buffer.holdCount && buffer.enter !== undefined) return verdicts;
    const held = inBuffer.filter(({ id }) => buffer.holdCount && isIn(outcome[id]));
    for (const { id } of held.slice(Math.max(held.length - Math.max(seats.taken - count, 0), 0)))
      outcome[id] = Outcome.trimmed;
  }
  for (const security of ranked) {
    if (seats.taken >= count) break;
    if (outcome[security.id] === Outcome.rankedOut) offerSeat(seats, security, Outcome.rankedIn, verdicts);
  }
  return verdicts;
}
