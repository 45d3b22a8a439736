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

/**
 * Seats those inside the buffer, given best first, and trims the worst beyond `most`. Members are seated first, so that
 * a newcomer never takes a member's place under a count limit; but a place that a trimmed member gives up is offered again.
 */
function seatBuffer(before: Seats, inBuffer: readonly Security[], most: number, verdicts: Verdicts): Seats {
  const { outcome, isMember } = verdicts;
  const seats = before.copy();
  for (const security of inBuffer)
    if (isMember[security.id]) offerSeat(seats, security, Outcome.buffered, verdicts);
  for (const security of inBuffer)
    if (!isMember[security.id]) offerSeat(seats, security, Outcome.rankedIn, verdicts);
  const seated = inBuffer.filter(({ id }) => isIn(outcome[id]));
  const excess = Math.min(seats.taken - most, seated.length);
  if (excess <= 0) return seats;
  // With nobody waiting for a place in a group, all of the excess can go at once.
  for (const { id } of seated.slice(seated.length < inBuffer.length ? -1 : -excess))
    outcome[id] = Outcome.trimmed;
  return seatBuffer(
    before,
    inBuffer.filter(({ id }) => outcome[id] !== Outcome.trimmed),
    most,
    verdicts,
  );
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
  let seats = new Seats(selection.limits);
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
    seats = seatBuffer(seats, inBuffer, buffer.holdCount ? count : Infinity, verdicts);
    if (!buffer.holdCount && buffer.enter !== undefined) return verdicts;
  }
  for (const security of ranked) {
    if (seats.taken >= count) break;
    if (outcome[security.id] === Outcome.rankedOut) offerSeat(seats, security, Outcome.rankedIn, verdicts);
  }
  return verdicts;
}
