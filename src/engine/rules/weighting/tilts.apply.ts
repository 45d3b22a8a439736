import { groupOf } from '../attribute';
import { readMeasure } from '../measures/measureOn';
import type { RuleOf } from '../ruleKind';
import type { Sizer } from './weighing';
import type { groupTilt, measureTilt } from './tilts';

export const tiltByGroup: Sizer<RuleOf<typeof groupTilt>> = (tilt) => (security) =>
  groupOf(tilt, security) === undefined ? 1 : tilt.factor;

export const tiltByMeasure: Sizer<RuleOf<typeof measureTilt>> = ({ measure, power }, on) => {
  if (power === 0) return () => 1;
  const read = readMeasure(measure, on);
  return (security) => (read(security) >= 0 ? read(security) ** power : NaN);
};
