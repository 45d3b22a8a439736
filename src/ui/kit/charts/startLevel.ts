import { rebase } from '../../../engine/index/results/rebase';
import { valueOn, type TimeSeries } from './timeSeries';

/**
 * Scales the series to meet on the first day that all of them have: at `value`, or else at the first one's own level.
 * One that has ended by then is left out, since it cannot be set against the others.
 */
export function startLevel(series: readonly TimeSeries[], value?: number): TimeSeries[] {
  const filled = series.filter(({ days }) => days.length > 0);
  const day = Math.max(...filled.map(({ days }) => days[0]));
  return filled.flatMap((one) => rebase(one, day, value ?? valueOn(filled[0], day)) ?? []);
}
