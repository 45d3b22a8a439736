import { Outcome } from '../verdicts';
import { offerSeat } from './Seats';
import type { SelectionStep } from './selecting';

/** The places that are left go to the best, as far as their groups have room. */
export const fillWithinLimits: SelectionStep = (ranked, { selection, verdicts, seats }) => {
  for (const security of ranked) {
    if (seats.taken >= selection.count) break;
    if (verdicts.outcome[security.id] === Outcome.rankedOut)
      offerSeat(seats, security, Outcome.rankedIn, verdicts);
  }
  return [];
};
