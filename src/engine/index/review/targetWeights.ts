import type { Day } from '../../calendar/day';
import type { Market, Security } from '../../data/market/market';
import { measureOn, type MeasureReader } from '../../rules/measures/measureOn';
import type { RuleBook } from '../../rules/ruleBook';
import { groupLabel } from '../../rules/words';
import { percentText } from '../../text/numbers';
import { capGroups } from './capGroups';
import { capShortfall, capWeights, type Capping } from './capWeights';
import { groupOf } from './groups';

/** The weight day's result. Every array follows `ids`. */
export interface TargetWeights {
  readonly ids: readonly number[];
  readonly sizes: Float64Array;
  /** The bounds that were used, after any relaxing. */
  readonly caps: Float64Array;
  readonly floor: number;
  /** The rounds under the single caps, before any group cap. */
  readonly capping: Capping;
  readonly weights: Float64Array;
  readonly warnings: readonly string[];
}

function schemeReader(market: Market, { weighting: { scheme }, theme }: RuleBook, day: Day): MeasureReader {
  if (scheme.kind === 'equal') return () => 1;
  if (scheme.kind !== 'fixed')
    return measureOn(market, scheme.kind === 'price' ? { kind: 'price' } : scheme.measure, day, theme);
  const weights = new Map<string, number>();
  for (const { symbol, weight } of scheme.weights) weights.set(symbol, (weights.get(symbol) ?? 0) + weight);
  return ({ symbol }) => weights.get(symbol) ?? NaN;
}

/** What each security is weighted by, tilts included. NaN where a number is missing or unusable. */
export function memberSizes(
  market: Market,
  book: RuleBook,
  day: Day,
  members: readonly Security[],
): Float64Array {
  const sizes = new Float64Array(members.length);
  const read = schemeReader(market, book, day);
  for (let k = 0; k < members.length; k++) sizes[k] = read(members[k]);
  for (const tilt of book.weighting.tilts ?? []) {
    const by = tilt.kind === 'measure' && measureOn(market, tilt.measure, day, book.theme);
    members.forEach((security, k) => {
      if (tilt.kind === 'group') sizes[k] *= groupOf(tilt, security) === undefined ? 1 : tilt.factor;
      else if (by && tilt.power !== 0) sizes[k] *= by(security) >= 0 ? by(security) ** tilt.power : NaN;
    });
  }
  for (let k = 0; k < sizes.length; k++) if (!(sizes[k] >= 0 && sizes[k] < Infinity)) sizes[k] = NaN;
  return sizes;
}

/** `sizes` must all be numbers, and one above 0. `isShort`: fewer qualified than the selection's count. */
export function targetWeights(
  { weighting }: RuleBook,
  members: readonly Security[],
  sizes: Float64Array,
  isShort: boolean,
): TargetWeights {
  const warnings: string[] = [];
  const count = members.length;
  const caps = new Float64Array(count).fill(weighting.cap ?? 1);
  if (weighting.tiers?.length) {
    const largestFirst = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a] || a - b);
    weighting.tiers.slice(0, count).forEach((cap, position) => (caps[largestFirst[position]] = cap));
  }
  const floor = Math.min(weighting.floor ?? 0, 1 / count);
  if (floor < (weighting.floor ?? 0))
    warnings.push(`${count} members cannot all have the floor, so it was lowered to ${percentText(floor)}`);
  const rise = capShortfall(sizes, caps, floor);
  if (rise > 0) {
    for (let k = 0; k < count; k++) caps[k] += rise;
    const raised = weighting.tiers?.length
      ? `each was raised by ${percentText(rise).slice(0, -1)} points`
      : `the cap was raised to ${percentText(caps[0])}`;
    warnings.push(`the caps of ${count} member${count === 1 ? '' : 's'} sum to less than 100%, so ${raised}`);
  }

  const capping = capWeights(sizes, caps, floor);
  let { weights } = capping;
  const rules = weighting.groupCaps?.filter(({ whenShort }) => isShort || !whenShort) ?? [];
  if (rules.length > 0) {
    const grouped = rules.map((rule) => {
      const groups = new Map<string, number[]>();
      members.forEach((security, k) => {
        const group = groupOf(rule, security);
        if (group !== undefined && !groups.get(group)?.push(k)) groups.set(group, [k]);
      });
      return { groups: [...groups.values()], cap: rule.cap };
    });
    const fitted = capGroups({ sizes, caps, floor }, grouped);
    weights = fitted.weights;
    if (rules.some(({ whenShort }) => whenShort))
      warnings.push(`only ${count} securities qualified, so the groups' weights were capped`);
    rules.forEach((rule, k) => {
      if (fitted.caps[k] > rule.cap) {
        warnings.push(
          `the ${percentText(rule.cap)} cap on ${groupLabel(rule)} cannot be met, so it was raised to ${percentText(fitted.caps[k])}`,
        );
      }
    });
  }
  return { ids: members.map(({ id }) => id), sizes, caps, floor, capping, weights, warnings };
}
