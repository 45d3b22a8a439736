import type { Day } from '../calendar/day';
import type { Series } from '../data/market/marketData';

export interface Drawdown {
  readonly peak: Day;
  readonly trough: Day;
  /** The first close back at the peak; absent while there has been none. */
  readonly recovery?: Day;
  /** Negative. */
  readonly depth: number;
}

/** The deepest fall from an earlier high, the first level included: zero or negative. */
export function maxDrawdown(values: Float64Array): number {
  let high = values[0];
  let lowest = 1;
  for (let k = 1; k < values.length; k++) {
    if (values[k] > high) high = values[k];
    else if (values[k] < lowest * high) lowest = values[k] / high;
  }
  return lowest - 1;
}

/** How far each day stood below the highest level until then. */
export function underwater({ days, values }: Series): Series {
  let high = 0;
  return { days: days.slice(), values: values.map((value) => value / (high = Math.max(high, value)) - 1) };
}

/** Every fall from a high until its recovery, deepest first. */
export function drawdowns({ days, values }: Series): Drawdown[] {
  const found: Drawdown[] = [];
  let peak = 0;
  let trough = 0;
  const close = (recovery?: Day): void => {
    if (trough === peak) return;
    found.push({
      peak: days[peak],
      trough: days[trough],
      recovery,
      depth: values[trough] / values[peak] - 1,
    });
  };
  for (let k = 1; k < values.length; k++) {
    if (values[k] >= values[peak]) {
      close(days[k]);
      peak = trough = k;
    } else if (values[k] < values[trough]) trough = k;
  }
  close();
  return found.sort((a, b) => a.depth - b.depth);
}
