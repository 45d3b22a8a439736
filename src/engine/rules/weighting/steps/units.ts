import type { Security } from '../../../data/market/market';
import { groupsOf } from '../../grouping.read';
import type { ByUnit } from '../../unit';
import { WEIGHT_TOLERANCE } from '../capWeights';
import type { Weighing } from '../weighing';

/** A capping under way. */
export interface Stepping extends Weighing {
  /** The members' weights before the first step. */
  readonly original: Float64Array;
  readonly warnings: string[];
}

/** The securities or the issuers that a step works on, in order of their first symbols. */
export class Units {
  readonly weights: Float64Array;
  /** Each unit's positions among the members. */
  private readonly classes: number[][];
  private readonly original: Float64Array;

  constructor(
    { unit }: ByUnit,
    private readonly memberWeights: Float64Array,
    private readonly stepping: Stepping,
  ) {
    const { members, original } = stepping;
    this.classes = [...groupsOf(members.keys(), (k) => (unit === 'issuer' ? members[k].issuer : k)).values()];
    this.weights = this.totals(memberWeights);
    this.original = this.totals(original);
  }

  /** Sums a number of each member by unit. */
  totals(values: ArrayLike<number>): Float64Array {
    return Float64Array.from(this.classes, (classes) => classes.reduce((sum, k) => sum + values[k], 0));
  }

  firstClass(unit: number): Security {
    return this.stepping.members[this.classes[unit][0]];
  }

  largestFirst(weights = this.weights): number[] {
    const gap = (values: Float64Array, a: number, b: number): number =>
      Math.abs(values[b] - values[a]) > WEIGHT_TOLERANCE ? values[b] - values[a] : 0;
    return [...weights.keys()].sort((a, b) => gap(weights, a, b) || gap(this.original, a, b) || a - b);
  }

  /** Gives each unit's amount back to its classes, in proportion. */
  toMembers(amounts: Float64Array): Float64Array {
    const shared = new Float64Array(this.memberWeights.length);
    this.classes.forEach((classes, unit) => {
      const whole = this.weights[unit];
      for (const k of classes)
        shared[k] = amounts[unit] * (whole > 0 ? this.memberWeights[k] / whole : 1 / classes.length);
    });
    return shared;
  }
}

/** What a step makes of its units' weights. */
export interface Moved {
  /** The last is its result. None if it did not apply. */
  readonly rounds: readonly { readonly label: string; readonly weights: Float64Array }[];
  /** Each unit's cap, where it set them. */
  readonly caps?: Float64Array;
  readonly floor?: number;
}

export type ApplyStep<Rule> = (step: Rule, units: Units, stepping: Stepping) => Moved;
