import type { PriceSeries } from '../../../engine/data/market/marketData';
import type { Dividend, Split } from './history';

/** Vendors work in single precision, so even long decimals carry about this much noise. */
const FLOAT_NOISE = 4e-6;
const UNEVEN_SPLITS = [5 / 4, 4 / 3, 3 / 2, 5 / 3, 5 / 2];

/** The smallest step that values are rounded to, or 0 if they are not. */
export function tickOf(values: Float64Array): number {
  const fits = (scale: number): boolean =>
    values.every((value) => !(Math.abs(value * scale - Math.round(value * scale)) > 1e-6));
  return 1 / ([100, 1000, 10_000, 100_000, 1_000_000].find(fits) ?? Infinity);
}

/** The split that explains a step in the adjustment, leaving at most an ordinary dividend. */
function splitNear(step: number, noise: number): number | undefined {
  const size = Math.max(step, 1 / step);
  const sizes = [Math.round(size), ...UNEVEN_SPLITS].filter((each) => each > 1);
  return sizes
    .map((each) => (step > 1 ? each : 1 / each))
    .find((ratio) => step / ratio > 0.999 - noise && step / ratio < (size > 1.9 ? 1.02 : 1.002) + noise);
}

/** The shortest decimal within the error. */
function rounded(amount: number, error: number): number {
  const candidates = [2, 3, 4, 5].map((decimals) => Number(amount.toFixed(decimals)));
  return (
    candidates.find((each) => each > 0 && Math.abs(each - amount) <= error) ?? Number(amount.toPrecision(6))
  );
}

/**
 * The dividends and splits that account for the gap between closes and adjusted closes: where their ratio
 * steps, the holder was paid or given shares. Undefined if the ratio moves in ways that neither explains.
 */
export function deriveActions(
  { days, closes }: PriceSeries,
  adjusted: Float64Array,
  listed: readonly Split[],
): { dividends: Dividend[]; splits: Split[] } | undefined {
  const rows = [...days.keys()].filter((at) => adjusted[at] > 0);
  const steps = rows.slice(1).map((at, position) => {
    const before = rows[position];
    return { at, before, step: adjusted[at] / closes[at] / (adjusted[before] / closes[before]) };
  });
  // No payment makes the ratio fall, so its small falls measure the noise.
  const jitter = steps.reduce((most, { step }) => (step > 0.995 ? Math.max(most, 1 - step) : most), 0);
  const tick = tickOf(adjusted);
  /** Vendors size a dividend against the close before it, or against the close on its day. */
  const [onEve, onDay]: Dividend[][] = [[], []];
  let oddSplits = 0;
  const splits: Split[] = [];

  for (const { at, before, step } of steps) {
    const rounding = tick / adjusted[at];
    const noise = Math.max(2 * jitter, 2 * rounding + 2 * FLOAT_NOISE);
    if (Math.abs(step - 1) <= noise) continue;
    const known = listed.find(
      ({ day, ratio }) =>
        day > days[before] && day <= days[at] && Math.abs(Math.log(step / ratio)) < Math.abs(Math.log(step)),
    );
    // Only a consolidation makes the ratio fall, whatever its terms.
    const usual = known?.ratio ?? splitNear(step, noise);
    const ratio = usual ?? (step < 1 ? Number(step.toPrecision(6)) : 1);
    if (usual === undefined && step < 1) oddSplits++;
    if (ratio !== 1) splits.push({ day: days[at], ratio });
    const gain = step / ratio;
    if (gain - 1 <= Math.max(noise, ratio === 1 ? 0 : 0.001)) continue;
    const error = closes[at] * Math.max(rounding, jitter, FLOAT_NOISE / 4);
    onEve.push({ day: days[at], amount: rounded((closes[before] / ratio) * (1 - 1 / gain), error) });
    onDay.push({ day: days[at], amount: rounded(closes[at] * (gain - 1), error) });
  }
  // The right way gives round amounts.
  const digits = (dividends: readonly Dividend[]): number =>
    dividends.reduce((sum, { amount }) => sum + String(amount).length, 0);
  const dividends = digits(onDay) < digits(onEve) - onEve.length / 2 - 1 ? onDay : onEve;
  const daily = days[days.length - 1] - days[0] < 3 * days.length;
  const erratic = oddSplits > 2 || (daily && dividends.length > 3 + steps.length / 4);
  return erratic ? undefined : { dividends, splits };
}
