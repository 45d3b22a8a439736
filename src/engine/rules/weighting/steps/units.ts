import { quickselect } from 'd3';
import type { Security } from '../../../data/market/market';
import { issuerIds } from '../../../data/market/issuerIds';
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
  /** By position among the members. */
  private readonly unitOf: Int32Array;
  /** Each unit's first position among the members. */
  private readonly firsts: number[] = [];

  constructor(
    { unit }: ByUnit,
    private readonly memberWeights: Float64Array,
    private readonly stepping: Stepping,
  ) {
    const { market, members } = stepping;
    const issuers = unit === 'issuer' ? issuerIds(market) : undefined;
    const numbered = new Int32Array(market.securities.length);
    this.unitOf = new Int32Array(members.length);
    for (let k = 0; k < members.length; k++) {
      const key = issuers ? issuers[members[k].id] : members[k].id;
      this.unitOf[k] = (numbered[key] ||= this.firsts.push(k)) - 1;
    }
    this.weights = this.totals(memberWeights);
  }

  /** Sums a number of each member by unit. */
  totals(values: ArrayLike<number>): Float64Array {
    const totals = new Float64Array(this.firsts.length);
    for (let k = 0; k < values.length; k++) totals[this.unitOf[k]] += values[k];
    return totals;
  }

  firstClass(unit: number): Security {
    return this.stepping.members[this.firsts[unit]];
  }

  /** So many units with the most weight, largest first. The weights before the first step settle a tie. */
  largest(count: number, weights = this.weights): number[] {
    const last = Math.min(count, weights.length) - 1;
    if (last < 0) return [];
    const position = weights.length - 1 - last;
    const least = quickselect(weights.slice(), position)[position] - WEIGHT_TOLERANCE;
    const contenders: number[] = [];
    for (let unit = 0; unit < weights.length; unit++) if (weights[unit] >= least) contenders.push(unit);
    const original = this.totals(this.stepping.original);
    const gap = (values: Float64Array, a: number, b: number): number =>
      Math.abs(values[b] - values[a]) > WEIGHT_TOLERANCE ? values[b] - values[a] : 0;
    return contenders.sort((a, b) => gap(weights, a, b) || gap(original, a, b) || a - b).slice(0, count);
  }

  /** Gives each unit's amount back to its classes, in proportion. */
  toMembers(amounts: Float64Array): Float64Array {
    const { unitOf, memberWeights } = this;
    const shared = new Float64Array(unitOf.length);
    let classes: Float64Array | undefined;
    for (let k = 0; k < unitOf.length; k++) {
      const unit = unitOf[k];
      const whole = this.weights[unit];
      if (whole > 0) shared[k] = amounts[unit] * (memberWeights[k] / whole);
      else shared[k] = amounts[unit] / (classes ??= this.totals(shared.map(() => 1)))[unit];
    }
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
