import { percentText } from '../../../text/numbers';
import { groupReader, groupsOf } from '../../grouping.read';
import { readMeasure } from '../../measures/measureOn';
import { unitNoun } from '../../unit';
import { singleBounds } from '../bounds.apply';
import { capGroups } from '../capGroups';
import { capWeights, WEIGHT_TOLERANCE } from '../capWeights';
import { groupsText, type CapStep } from './cap';
import type { ApplyStep, Stepping, Units } from './units';

/** The multiple of each unit's share of the float cap of those weighted. */
function multipleLimits(multiple: number | undefined, units: Units, stepping: Stepping): Float64Array {
  if (multiple === undefined) return units.weights.map(() => 1);
  const floatCaps = units.totals(stepping.members.map(readMeasure({ kind: 'float_cap' }, stepping)));
  const total = floatCaps.reduce((sum, size) => sum + (size || 0), 0);
  if (floatCaps.some((size) => !(size > 0)))
    stepping.warnings.push('a member has no float cap, so no multiple of its share limits it');
  return floatCaps.map((size) => (size > 0 ? (multiple * size) / total : 1));
}

export const applyCap: ApplyStep<CapStep> = (step, units, stepping) => {
  const { above, groups = [] } = step;
  const { weights: sizes } = units;
  const { market, day, warnings } = stepping;
  if (above !== undefined && !sizes.some((weight) => weight > above + WEIGHT_TOLERANCE))
    return { rounds: [] };
  const { caps, floor } = singleBounds(
    { cap: step.max, tiers: step.tiers, floor: step.floor },
    sizes,
    warnings,
    {
      limits: multipleLimits(step.multiple, units, stepping),
      largestFirst: units.largest(step.tiers?.length ?? 0),
    },
  );
  const rounds = [{ label: `Cap per ${unitNoun(step)}`, weights: capWeights(sizes, caps, floor).weights }];
  if (groups.length === 0) return { rounds, caps, floor };

  const rules = groups.map(({ by, only = [], cap }) => {
    const groupOf = groupReader(market, by, day);
    const named = only.map((name) => name.toLowerCase());
    const found = [...groupsOf(sizes.keys(), (unit) => groupOf(units.firstClass(unit)))];
    return {
      cap,
      groups: found
        .filter(([name]) => named.length === 0 || named.includes(name.toLowerCase()))
        .map(([, group]) => group),
    };
  });
  const fitted = capGroups({ sizes, caps, floor }, rules);
  groups.forEach((group, k) => {
    if (fitted.caps[k] > group.cap)
      warnings.push(
        `the ${percentText(group.cap)} cap on ${groupsText(group)} cannot be met, so it was raised to ${percentText(fitted.caps[k])}`,
      );
  });
  return { rounds: [...rounds, { label: 'Group caps', weights: fitted.weights }], caps, floor };
};
