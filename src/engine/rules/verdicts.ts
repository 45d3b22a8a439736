import type { Security } from '../data/market/market';

/** The step that settled a security's fate at a review. Those from `passed` on put it in the index. */
export const Outcome = {
  notInUniverse: 0,
  notOnList: 1,
  forcedOut: 2,
  failedScreen: 3,
  otherShareClass: 4,
  unranked: 5,
  rankedOut: 6,
  groupFull: 7,
  trimmed: 8,
  cutAnnounced: 9,
  dividendLapsed: 10,
  dividendReduced: 11,
  noVacancy: 12,
  unweighted: 13,
  leftEarly: 14,
  swappedOut: 15,
  pruned: 16,
  notMember: 17,
  passed: 18,
  forcedIn: 19,
  always: 20,
  rankedIn: 21,
  buffered: 22,
  kept: 23,
  replacement: 24,
  joinedByAction: 25,
  swappedIn: 26,
  toppedUp: 27,
  stayed: 28,
} as const;

export type Outcome = (typeof Outcome)[keyof typeof Outcome];

export function isIn(outcome: number): boolean {
  return outcome >= Outcome.passed;
}

/** Where a screen on position found a security. `covered` is the share of the total that is ahead of it. */
export interface Place {
  readonly rank: number;
  readonly of: number;
  readonly covered: number;
  readonly isMember: boolean;
}

/** What a review found, by security id. It is kept as numbers, and put into words only on request. */
export class Verdicts {
  readonly outcome: Uint8Array;
  /** Which screen or count limit decided, or for another share class the id of the one that was kept. */
  readonly step: Int32Array;
  /** The number on which it was decided, and its `Reading.detail`. */
  readonly value: Float64Array;
  readonly detail: Uint8Array;
  /** From 1; 0 if it was not ranked. */
  readonly rank: Int32Array;
  ranked = 0;
  readonly places = new Map<number, Place>();
  /** Those that passed the screens, beside which a z-score or a rank in a later step sets a security. */
  eligible: readonly Security[] = [];

  /** `isMember` marks the members on the selection day. */
  constructor(readonly isMember: Uint8Array) {
    // One allocation costs far less than five.
    const count = isMember.length;
    const buffer = new ArrayBuffer(count * 18);
    this.value = new Float64Array(buffer, 0, count);
    this.step = new Int32Array(buffer, count * 8, count);
    this.rank = new Int32Array(buffer, count * 12, count);
    this.outcome = new Uint8Array(buffer, count * 16, count);
    this.detail = new Uint8Array(buffer, count * 17, count);
  }

  /** The ids of those that are in, ascending. */
  chosen(): number[] {
    const ids: number[] = [];
    for (let id = 0; id < this.outcome.length; id++) if (isIn(this.outcome[id])) ids.push(id);
    return ids;
  }
}
