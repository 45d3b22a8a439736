import { percentText } from '../../../text/numbers';
import type { RuleOf } from '../../ruleKind';
import { unitsNoun } from '../../unit';
import { capGroups } from '../capGroups';
import { CAP_STEP, capWeights, WEIGHT_TOLERANCE } from '../capWeights';
import { largeText, type closest, type Concentration, type cut, type scale } from './concentration';
import type { ApplyStep, Moved, Units } from './units';

const sumOver = (some: readonly number[], weights: Float64Array): number =>
  some.reduce((sum, unit) => sum + weights[unit], 0);

function countAbove(weights: Float64Array, least: number): number {
  let count = 0;
  for (let unit = 0; unit < weights.length; unit++) if (weights[unit] > least) count++;
  return count;
}

function squaredDistance(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let unit = 0; unit < a.length; unit++) sum += (a[unit] - b[unit]) ** 2;
  return sum;
}

/** The large units, largest first, if together they break the limit. */
function inBreach(
  { above, largest, limit, reach }: Concentration,
  units: Units,
  weights: Float64Array,
): number[] | undefined {
  const count = above === undefined ? (largest ?? 0) : countAbove(weights, above + WEIGHT_TOLERANCE);
  const large = units.largest(count, weights);
  const excess = sumOver(large, weights) - limit;
  return large.length > 0 && (reach ? excess >= -WEIGHT_TOLERANCE : excess > WEIGHT_TOLERANCE)
    ? large
    : undefined;
}

/** Fills some units to a total in proportion to their sizes, in place. Their cap must allow it. */
function fill(
  weights: Float64Array,
  some: readonly number[],
  sizes: Float64Array,
  cap: number,
  total: number,
): void {
  const own = Float64Array.from(some, (unit) => sizes[unit]);
  capWeights(
    own,
    own.map(() => cap),
    0,
    total,
  ).weights.forEach((weight, k) => (weights[some[k]] = weight));
}

export const applyScale: ApplyStep<RuleOf<typeof scale>> = (step, units, { warnings }) => {
  const sizes = units.weights;
  const large = inBreach(step, units, sizes);
  if (!large) return { rounds: [] };
  const others = [...sizes.keys()].filter((unit) => sizes[unit] > 0 && !large.includes(unit));
  if (others.length === 0) {
    warnings.push(
      `${largeText(step)} are the whole index, so they could not be scaled to ${percentText(step.to)}`,
    );
    return { rounds: [] };
  }
  const factor = step.to / sumOver(large, sizes);
  const weights = sizes.map((size) => size * factor);
  const cap = Math.min(weights[large[large.length - 1]], step.othersCap ?? 1);
  const rise =
    Math.max(
      Math.ceil((1 - step.to - others.length * cap - WEIGHT_TOLERANCE) / (others.length * CAP_STEP)),
      0,
    ) * CAP_STEP;
  if (rise > 0)
    warnings.push(
      `too few ${unitsNoun(step)} could take the weight of ${largeText(step)}, so their cap was raised`,
    );
  fill(weights, others, sizes, cap + rise, 1 - step.to);
  return { rounds: [{ label: `Large scaled to ${percentText(step.to)}`, weights }] };
};

export const applyCut: ApplyStep<RuleOf<typeof cut>> = (step, units, { warnings }) => {
  const rounds: Moved['rounds'][number][] = [];
  const { to } = step;
  let { weights } = units;
  for (let large = inBreach(step, units, weights); large; large = inBreach(step, units, weights)) {
    const smallest = large[large.length - 1];
    const excess = weights[smallest] - to;
    const takers = [...weights.keys()].filter(
      (unit) => weights[unit] > 0 && weights[unit] < to - WEIGHT_TOLERANCE,
    );
    const total = sumOver(takers, weights) + excess;
    if (excess <= WEIGHT_TOLERANCE || total > takers.length * to + WEIGHT_TOLERANCE) {
      warnings.push(
        `${largeText(step)} stay over their limit of ${percentText(step.limit)}, because the others have no room for a cut to ${percentText(to)}`,
      );
      break;
    }
    weights = weights.with(smallest, to);
    fill(weights, takers, units.weights, to, total);
    rounds.push({ label: `${units.firstClass(smallest).symbol} cut to ${percentText(to)}`, weights });
  }
  return { rounds };
};

/** Sums of squares this near are a tie. */
const SAME_DISTANCE = 1e-15;

export const applyClosest: ApplyStep<RuleOf<typeof closest>> = (step, units, { warnings }) => {
  const { cap, limit } = step;
  const sizes = units.weights;
  const count = countAbove(sizes, 0);
  const order = units.largest(Math.min(count, Math.ceil(limit / step.threshold) + 1));
  for (let rises = 0; ; rises++) {
    const threshold = step.threshold + rises * CAP_STEP;
    let best: { weights: Float64Array; caps: Float64Array; distance: number } | undefined;
    for (let k = 0; k <= order.length && k * threshold <= limit + WEIGHT_TOLERANCE; k++) {
      if (Math.min(k * cap, limit) + (count - k) * threshold < 1 - WEIGHT_TOLERANCE) continue;
      const large = order.slice(0, k);
      const caps = new Float64Array(sizes.length).fill(threshold);
      for (const unit of large) caps[unit] = cap;
      const { weights } = capGroups({ sizes, caps, floor: 0 }, [{ groups: [large], cap: limit }]);
      const distance = squaredDistance(weights, sizes);
      if (!best || distance < best.distance - SAME_DISTANCE) best = { weights, caps, distance };
      // No weights can be closer than the same.
      if (best.distance <= SAME_DISTANCE) break;
    }
    if (!best) continue;
    if (rises > 0)
      warnings.push(
        `there are too few ${unitsNoun(step)} for a threshold of ${percentText(step.threshold)}, so it was raised to ${percentText(threshold)}`,
      );
    return { rounds: [{ label: 'Closest within the limits', weights: best.weights }], caps: best.caps };
  }
};
