import { InputError } from '../InputError';
import { counted } from '../text/numbers';
import { parseScenarioChanges } from './parseScenarioChanges';
import { REVIEWS_PER_YEAR, type ScenarioChanges } from './scenario';
import { withSetting, type Setting } from './setting';

const MOST_POINTS = 2500;

/** One setting over a range. */
export interface SweepAxis {
  readonly setting: Setting;
  readonly from: number;
  readonly to: number;
  readonly steps: number;
}

export interface Sweep {
  /** Each with the values that it tries, ascending and without repeats. */
  readonly axes: readonly { readonly setting: Setting; readonly values: readonly number[] }[];
  /** Every combination, with the first axis changing fastest. `values` follows the axes. */
  readonly points: readonly { readonly values: readonly number[]; readonly overlay: ScenarioChanges }[];
}

/** Evenly spaced, except that sums of money which span ten times or more grow by an even ratio. */
function valuesOf({ setting: { unit, label }, from, to, steps }: SweepAxis): number[] {
  if (unit === 'reviews') return [...REVIEWS_PER_YEAR];
  if (!(from < to)) throw new InputError(`${label}: the range must end above its start.`);
  const byRatio = unit === 'usd' && from > 0 && to >= 10 * from;
  // Enough decimals to keep neighbours apart, and none of floating point's noise.
  const decimals = unit === 'count' ? 0 : Math.max(0, 2 - Math.floor(Math.log10((to - from) / (steps - 1))));
  const between = Array.from({ length: steps - 2 }, (_, step) => {
    const share = (step + 1) / (steps - 1);
    return Number(
      byRatio
        ? (from * (to / from) ** share).toPrecision(3)
        : (from + share * (to - from)).toFixed(Math.min(decimals, 20)),
    );
  });
  return [...new Set([from, ...between.filter((value) => value > from && value < to), to])];
}

function checkEnds(base: ScenarioChanges, { setting, from, to }: SweepAxis): void {
  for (const value of [from, to]) parseScenarioChanges(withSetting(base, setting.id, value), setting.label);
}

/** The overlays that a sweep runs: `base`, with each combination of the axes' values. */
export function planSweep(base: ScenarioChanges, ranges: readonly SweepAxis[]): Sweep {
  for (const range of ranges) checkEnds(base, range);
  const axes = ranges.map((range) => ({ setting: range.setting, values: valuesOf(range) }));
  const count = axes.reduce((product, { values }) => product * values.length, 1);
  if (count > MOST_POINTS) {
    throw new InputError(
      `That is ${counted(count, 'run')}, and a sweep has at most ${counted(MOST_POINTS, 'run')}. Take fewer steps.`,
    );
  }
  const points = axes.reduce<Sweep['points']>(
    (earlier, { setting, values }) =>
      values.flatMap((value) =>
        earlier.map((point) => ({
          values: [...point.values, value],
          overlay: withSetting(point.overlay, setting.id, value),
        })),
      ),
    [{ values: [], overlay: base }],
  );
  return { axes, points };
}
