import type { Security } from '../../data/market/market';
import type { Selection } from '../../rules/ruleBook';
import type { Attribute } from '../../rules/screen';

export interface GroupRule {
  readonly attribute: Attribute;
  readonly value?: string;
}

/** The group under a rule to which a security belongs. A blank is no group. */
export function groupOf({ attribute, value }: GroupRule, security: Security): string | undefined {
  const group = security[attribute];
  return group === '' || (value !== undefined && group.toLowerCase() !== value.toLowerCase())
    ? undefined
    : group;
}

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
