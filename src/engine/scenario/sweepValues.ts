import { InputError } from '../InputError';
import { REVIEWS_PER_YEAR } from './scenario';
import type { SettingUnit } from './setting';

/**
 * The values that a sweep tries, ascending and without repeats. They are evenly spaced, except that sums of
 * money which span ten times or more are spaced by an even ratio.
 */
export function sweepValues(unit: SettingUnit, from: number, to: number, steps: number): number[] {
  if (unit === 'reviews') return [...REVIEWS_PER_YEAR];
  if (!(from < to)) throw new InputError('The end of the range must be above its start.');
  const byRatio = unit === 'usd' && from > 0 && to >= 10 * from;
  const values = Array.from({ length: steps }, (_, step) => {
    const share = step / (steps - 1);
    if (step === 0 || step === steps - 1) return step === 0 ? from : to;
    if (byRatio) return Number((from * (to / from) ** share).toPrecision(3));
    const value = from + share * (to - from);
    return unit === 'count' ? Math.round(value) : Number(value.toPrecision(4));
  });
  return [...new Set(values)].filter((value) => value >= from && value <= to);
}
