import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { MarketData, Series } from '../../data/market/marketData';
import type { Overlay } from './overlays';

const TRADING_DAYS_A_YEAR = 252;
/** The variances start as the mean of this many days' squares. */
const SEED_DAYS = 60;

type Target = Extract<Overlay, { kind: 'volatility_target' }>;

/** The exposure on each day, and on the day after the last. */
function targetExposures({ target, maximum, lag, decays }: Target, levels: Float64Array): Float64Array {
  const exposures = new Float64Array(levels.length + 1).fill(1);
  let variances = decays.map(() => 0);
  for (let t = 1; t + lag < levels.length; t++) {
    const square = Math.log(levels[t] / levels[t - 1]) ** 2;
    variances = variances.map((variance, k) =>
      t <= SEED_DAYS ? variance + square / SEED_DAYS : decays[k] * variance + (1 - decays[k]) * square,
    );
    if (t >= SEED_DAYS)
      exposures[t + 1 + lag] = Math.min(
        maximum,
        target / Math.sqrt(TRADING_DAYS_A_YEAR * Math.max(...variances)),
      );
  }
  return exposures;
}

/** How much of the level beneath it an overlay holds on a day. It is set at the close before, so `t` may be one past the last. */
export function exposureOf(overlay: Overlay, levels: Float64Array): (t: number) => number {
  if (overlay.kind !== 'volatility_target') return () => (overlay.kind === 'exposure' ? overlay.exposure : 1);
  const exposures = targetExposures(overlay, levels);
  return (t) => exposures[t];
}

export function rateSeriesOf(
  overlay: Overlay,
  { rates }: Pick<MarketData, 'rates'>,
): { name: string; series?: Series } {
  const name = ('series' in overlay ? overlay.series : undefined) ?? 'cash';
  const series =
    rates.get(name) ?? [...rates].find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
  return { name, series };
}

/** The levels with an overlay, from the same start. `lacksRate` is told of a day for which a series has no rate. */
export function applyOverlay(
  overlay: Overlay,
  levels: Float64Array,
  days: Int32Array,
  data: Pick<MarketData, 'rates'>,
  lacksRate: (series: string, day: Day) => void,
): Float64Array {
  const { name, series } = rateSeriesOf(overlay, data);
  const exposureOn = exposureOf(overlay, levels);

  function next(level: number, t: number): number {
    const change = levels[t] / levels[t - 1] - 1;
    const elapsed = days[t] - days[t - 1];
    if (overlay.kind === 'decrement') return level * (1 + change - (overlay.rate * elapsed) / 365);
    if (overlay.kind === 'decrement_points') return level * (1 + change) - (overlay.points * elapsed) / 365;
    const exposure = exposureOn(t);
    const rate = series?.values[lastOnOrBefore(series.days, days[t - 1])];
    if (rate === undefined && exposure !== 1) lacksRate(name, days[t - 1]);
    return level * (1 + exposure * change + ((1 - exposure) * (rate ?? 0) * elapsed) / 360);
  }

  const overlaid = levels.slice();
  for (let t = 1; t < levels.length; t++)
    overlaid[t] =
      overlaid[t - 1] > 0 && levels[t - 1] > 0 ? Math.max(next(overlaid[t - 1], t), 0) : overlaid[t - 1];
  return overlaid;
}
