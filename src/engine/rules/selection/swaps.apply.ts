import { isIn, Outcome } from '../verdicts';
import { offerSeat } from './Seats';
import type { SelectionStep } from './selecting';

/** Seats the members that stay and the newcomers that are swapped in. Places that are still open are filled later. */
export const applySwaps: SelectionStep = (ranked, { selection: { swaps, count }, verdicts, seats }) => {
  const { outcome, rank, isMember } = verdicts;
  if (!swaps || !isMember.includes(1)) return ranked;
  const open = ranked.filter(({ id }) => !isIn(outcome[id]));
  const members = open.filter(({ id }) => isMember[id]);
  const outsiders = open.filter(({ id }) => !isMember[id]);
  let swapped = 0;
  // Either way round, the worst member is paired with the best non-member.
  for (const bounds of [swaps.giveWay, swaps.displace]) {
    for (; members.length > 0 && swapped < outsiders.length; swapped++) {
      const [worst, best] = [members[members.length - 1].id, outsiders[swapped].id];
      if (rank[worst] <= bounds.member || rank[best] > bounds.newcomer || rank[best] > rank[worst]) break;
      outcome[worst] = Outcome.swappedOut;
      members.pop();
    }
  }
  for (const security of [...members, ...outsiders.slice(0, swapped)].sort(
    (a, b) => rank[a.id] - rank[b.id],
  )) {
    if (seats.taken >= count) outcome[security.id] = Outcome.trimmed;
    else offerSeat(seats, security, isMember[security.id] ? Outcome.buffered : Outcome.swappedIn, verdicts);
  }
  return ranked;
};
