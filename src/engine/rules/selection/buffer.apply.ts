import type { Security } from '../../data/market/market';
import { isIn, Outcome, Verdicts } from '../verdicts';
import { offerSeat, Seats } from './Seats';
import type { SelectionStep } from './selecting';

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

export const applyBuffer: SelectionStep = (ranked, selecting) => {
  const { selection, verdicts } = selecting;
  const { outcome, rank, isMember } = verdicts;
  const { buffer, count } = selection;
  if (!buffer || !isMember.includes(1)) return ranked;
  const inBuffer = ranked.filter(
    ({ id }) => !isIn(outcome[id]) && rank[id] <= (isMember[id] ? buffer.stay : (buffer.enter ?? 0)),
  );
  selecting.seats = seatBuffer(selecting.seats, inBuffer, buffer.holdCount ? count : Infinity, verdicts);
  // Where the count may drift, nobody else enters.
  return !buffer.holdCount && buffer.enter !== undefined ? [] : ranked;
};
