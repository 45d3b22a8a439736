import { CAP_STEP, WEIGHT_TOLERANCE, capWeights } from './capWeights';

/** One rule's groups, which do not overlap: each is a list of positions among the members. */
export interface GroupCap {
  readonly groups: readonly (readonly number[])[];
  readonly cap: number;
}

interface Bounds {
  readonly sizes: Float64Array;
  readonly caps: Float64Array;
  readonly floor: number;
}

const MAX_SWEEPS = 300;

function sumOver(group: readonly number[], values: Float64Array): number {
  return group.reduce((sum, k) => sum + values[k], 0);
}

/** Solves one rule exactly. `damping` is how far each size was scaled down to fit its group. */
function fitRule(
  { sizes, caps, floor }: Bounds,
  { groups, cap }: GroupCap,
): { weights: Float64Array; damping: Float64Array } {
  const weights = new Float64Array(sizes.length);
  const fill = (positions: readonly number[], total: number): number => {
    const pick = (values: Float64Array): Float64Array => Float64Array.from(positions, (k) => values[k]);
    const capping = capWeights(pick(sizes), pick(caps), floor, total);
    positions.forEach((k, position) => (weights[k] = capping.weights[position]));
    return Math.max(...capping.scales);
  };
  const full = new Map<readonly number[], number>();
  for (let free = [...sizes.keys()]; ;) {
    const scale = fill(free, 1 - full.size * cap);
    const over = groups.filter(
      (group) => !full.has(group) && sumOver(group, weights) > cap + WEIGHT_TOLERANCE,
    );
    if (over.length === 0) {
      const damping = new Float64Array(sizes.length).fill(1);
      for (const [group, groupScale] of full)
        for (const k of group) damping[k] = scale > 0 ? groupScale / scale : 1;
      return { weights, damping };
    }
    for (const group of over) full.set(group, fill(group, cap));
    const settled = new Set(over.flat());
    free = free.filter((k) => !settled.has(k));
  }
}

/** Fits the rules in turn until none moves the weights. Undefined if they cannot all hold. */
function fitRules(bounds: Bounds, rules: readonly GroupCap[]): Float64Array | undefined {
  const dampings: Float64Array[] = [];
  let previous: Float64Array | undefined;
  for (let turn = 0, steady = 0; turn < MAX_SWEEPS * rules.length; turn++) {
    const current = turn % rules.length;
    const sizes = bounds.sizes.map((size, k) =>
      dampings.reduce((damped, damping, rule) => (rule === current ? damped : damped * damping[k]), size),
    );
    const { weights, damping } = fitRule({ ...bounds, sizes }, rules[current]);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const fits = ({ groups, cap }: GroupCap): boolean =>
      groups.every((group) => sumOver(group, weights) <= cap + 1e-11);
    if (!(Math.abs(total - 1) < 1e-11) || !fits(rules[current])) return undefined;
    dampings[current] = damping;
    const before = previous;
    steady = before && weights.every((weight, k) => Math.abs(weight - before[k]) < 1e-14) ? steady + 1 : 1;
    if (steady >= rules.length && rules.every(fits)) return weights;
    previous = weights;
  }
  return undefined;
}

/**
 * Weights that also keep each group under its cap, staying in proportion as far as they can. A group cap
 * that cannot hold beside the earlier ones is raised by the fewest steps; `caps` has those that were used.
 */
export function capGroups(
  bounds: Bounds,
  rules: readonly GroupCap[],
): { weights: Float64Array; caps: number[] } {
  const accepted: GroupCap[] = [];
  let { weights } = capWeights(bounds.sizes, bounds.caps, bounds.floor);
  for (const { groups, cap } of rules) {
    const raised = (steps: number): GroupCap => ({ groups, cap: cap + steps * CAP_STEP });
    // The weights so far show a cap that certainly fits.
    const heaviest = Math.max(0, ...groups.map((group) => sumOver(group, weights)));
    let enough = Math.max(Math.ceil((heaviest - cap - WEIGHT_TOLERANCE) / CAP_STEP), 0);
    for (let tooFew = -1, steps = 0; enough - tooFew > 1; steps = (tooFew + enough) >> 1) {
      const fitted = fitRules(bounds, [...accepted, raised(steps)]);
      if (fitted) [enough, weights] = [steps, fitted];
      else tooFew = steps;
    }
    accepted.push(raised(enough));
  }
  return { weights, caps: accepted.map(({ cap }) => cap) };
}
