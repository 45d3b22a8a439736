import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import type { Series } from '../data/market/marketData';
import type { Period } from './series';

const ASSUMED_RATE = 0.02;
/** Monthly figures are dated the first of their month, and published after its end. */
const DAYS_CARRIED = 75;

export interface RiskFreeRate {
  /** Yearly, as a fraction. */
  readonly rate: number;
  /** The imported series of which this is the average. */
  readonly series?: string;
}

/** Each rate holds until the next, so the average is by time and not by count. */
function averageOver({ days, values }: Series, { from, to }: Period): number {
  let sum = 0;
  for (let k = lastOnOrBefore(days, from); k < days.length && days[k] < to; k++) {
    sum += values[k] * (Math.min(days[k + 1] ?? to, to) - Math.max(days[k], from));
  }
  return sum / (to - from);
}

/** The stated rate; or else the average of the first imported series that covers the period; or else 2%. */
export function riskFreeRate(
  stated: number | undefined,
  rates: ReadonlyMap<string, Series>,
  period: Period,
): RiskFreeRate {
  if (stated !== undefined) return { rate: stated };
  const { from, to } = period;
  const covering = [...rates]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .find(([, { days }]) => from < to && days[0] <= from && days[days.length - 1] + DAYS_CARRIED >= to);
  return covering ? { rate: averageOver(covering[1], period), series: covering[0] } : { rate: ASSUMED_RATE };
}
