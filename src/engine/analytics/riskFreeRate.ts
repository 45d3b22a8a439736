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

const NAMED_MATURITIES: readonly (readonly [RegExp, number])[] = [
  [/^(DFF|EFFR|FEDFUNDS|SOFR|SONIA|ESTR|RF)$|OVERNIGHT|FED.* FUNDS/, 0],
  [/^\^?IRX$/, 0.25],
  [/^\^?FVX$/, 5],
  [/^\^?TNX$/, 10],
  [/^\^?TYX$/, 30],
];
const YEARS_IN: Readonly<Record<string, number>> = { D: 1 / 365, W: 1 / 52, M: 1 / 12, Y: 1 };
/** A name that gives no maturity, such as "cash", comes after bills and before notes. */
const UNSTATED = 0.99;

/** In years, from a name such as DGS3MO, DTB3, GS10 or "2 Yr". */
function maturityOf(series: string): number {
  const name = series.toUpperCase();
  const named = NAMED_MATURITIES.find(([pattern]) => pattern.test(name));
  if (named) return named[1];
  const [, count, unit] = /(\d+(?:\.\d+)?)[ _-]*([DWMY])?/.exec(name) ?? [];
  if (count === undefined) return /BILL/.test(name) ? 0.5 : UNSTATED;
  return Number(count) * YEARS_IN[unit ?? (/^D?TB/.test(name) ? 'M' : 'Y')];
}

/** Each rate holds until the next, so the average is by time and not by count. */
function averageOver({ days, values }: Series, { from, to }: Period): number {
  let sum = 0;
  for (let k = lastOnOrBefore(days, from); k < days.length && days[k] < to; k++) {
    sum += values[k] * (Math.min(days[k + 1] ?? to, to) - Math.max(days[k], from));
  }
  return sum / (to - from);
}

/** The stated rate; or else the average of the imported series of shortest maturity that covers the period; or else 2%. */
export function riskFreeRate(
  stated: number | undefined,
  rates: ReadonlyMap<string, Series>,
  period: Period,
): RiskFreeRate {
  if (stated !== undefined) return { rate: stated };
  const { from, to } = period;
  const covering = [...rates]
    .sort(([a], [b]) => maturityOf(a) - maturityOf(b) || (a < b ? -1 : 1))
    .find(([, { days }]) => from < to && days[0] <= from && days[days.length - 1] + DAYS_CARRIED >= to);
  return covering ? { rate: averageOver(covering[1], period), series: covering[0] } : { rate: ASSUMED_RATE };
}
