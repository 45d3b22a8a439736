import type { Security } from '../../data/market/market';
import { groupOf } from '../attribute';
import { Outcome, Verdicts } from '../verdicts';
import type { Selection } from './selection';

/** Counts the seats taken, in all and in each limited group. */
export class Seats {
  taken = 0;
  private counts: Map<string, number>[];

  constructor(private readonly limits: NonNullable<Selection['limits']> = []) {
    this.counts = limits.map(() => new Map<string, number>());
  }

  copy(): Seats {
    const seats = new Seats(this.limits);
    seats.taken = this.taken;
    seats.counts = this.counts.map((counts) => new Map(counts));
    return seats;
  }

  /** The position of the first limit that leaves the security no room, or -1. */
  fullLimit(security: Security): number {
    return this.limits.findIndex((limit, step) => {
      const group = groupOf(limit, security);
      return group !== undefined && (this.counts[step].get(group) ?? 0) >= limit.count;
    });
  }

  take(security: Security): void {
    this.taken++;
    this.limits.forEach((limit, step) => {
      const group = groupOf(limit, security);
      if (group !== undefined) this.counts[step].set(group, (this.counts[step].get(group) ?? 0) + 1);
    });
  }
}

/** Seats the security if the count limits allow, and records the outcome either way. */
export function offerSeat(seats: Seats, security: Security, outcome: Outcome, verdicts: Verdicts): void {
  const full = seats.fullLimit(security);
  verdicts.outcome[security.id] = full < 0 ? outcome : Outcome.groupFull;
  if (full < 0) seats.take(security);
  else verdicts.step[security.id] = full;
}
