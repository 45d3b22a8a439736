import { parseDay } from '../engine/calendar/day';
import { lastOnOrBefore } from '../engine/calendar/lastOnOrBefore';
import { NYSE } from '../engine/calendar/nyse';
import type { Series } from '../engine/data/market/marketData';
import type { Random } from './seededRandom';

export const YEAR = 252;
export const QUARTER = YEAR / 4;
export const SHOCK_BITS = 12;

const STYLES = ['cloud', 'online', 'growth', 'income', 'energy', 'cyclical'] as const;
export type Style = (typeof STYLES)[number];

/** Daily returns and conditions that all companies share, by position in `days`. */
export interface Economy {
  readonly days: Int32Array;
  /** The market's total return. */
  readonly market: Float64Array;
  /** Returns over and above the market's. */
  readonly styles: Readonly<Record<Style, Float64Array>>;
  /** 1 in calm times; multiplies volatility and volume. */
  readonly stress: Float64Array;
  /** Draws with fat tails, mean 0 and a deviation near 1. Looking one up is far quicker than making one. */
  readonly shocks: Float64Array;
  readonly fx: ReadonlyMap<string, Series>;
  readonly billRate: Series;
}

const FIRST_DAY = '2014-12-01';

/** Each era's last day, stress, closing bill rate, and returns in percent: the market's, then each style's. */
const ERAS: readonly (readonly [string, number, number, readonly number[]])[] = [
  ['2015-07-17', 0.9, 0.002, [7, 5, 4, 4, -2, -9, 0]],
  ['2016-02-05', 1.4, 0.003, [-12, -7, -4, -8, 11, -16, -4]],
  ['2018-09-14', 0.8, 0.02, [54, 34, 24, 12, 1, 8, 2]],
  ['2018-12-21', 1.5, 0.024, [-17, -2, -5, -4, 6, -8, -3]],
  ['2020-02-14', 0.9, 0.016, [36, 6, -2, 4, 1, -12, -2]],
  ['2020-03-27', 3, 0.001, [-29, 9, 7, 3, -9, -22, -8]],
  ['2021-10-29', 1.1, 0.001, [78, 22, 26, 14, 0, 22, 9]],
  ['2022-10-21', 1.5, 0.037, [-21, -30, -34, -20, 12, 42, 3]],
  ['2023-07-21', 1, 0.052, [23, 5, 4, 2, -9, -7, -1]],
  ['2023-11-03', 1.2, 0.053, [-8, -3, -4, -5, -1, 6, -1]],
  ['2025-01-31', 0.9, 0.042, [37, 4, 5, -2, -2, -12, 1]],
  ['2025-04-17', 1.7, 0.042, [-15, -4, -4, -4, 6, 1, -2]],
  ['2026-05-15', 0.9, 0.036, [29, 6, -2, 5, -4, 2, 1]],
  ['2026-07-31', 1.3, 0.034, [-6, -4, -2, -3, 3, 3, 0]],
  ['2026-11-30', 0.9, 0.033, [9, 4, 3, 2, -1, -2, 1]],
];

/** USD per unit on the first day and on the last. */
const CURRENCIES = { EUR: [1.22, 1.13], GBP: [1.53, 1.31], JPY: [0.0086, 0.0069], CAD: [0.85, 0.74] };

const DAILY_VOLATILITY = { market: 0.0078, style: 0.0055, currency: 0.004 };

/** Random daily returns that compound to exactly `growth`. */
function bridge(length: number, growth: number, volatility: number, random: Random): number[] {
  const steps = Array.from({ length }, () => volatility * random.normal());
  const correction = (Math.log(growth) - steps.reduce((sum, step) => sum + step, 0)) / length;
  return steps.map((step) => Math.expm1(step + correction));
}

function exchangeRates(days: Int32Array, random: Random): Map<string, Series> {
  return new Map(
    Object.entries(CURRENCIES).map(([currency, [first, last]]) => {
      let rate = first;
      const values = Float64Array.from(
        bridge(days.length, last / first, DAILY_VOLATILITY.currency, random),
        (change) => Math.round((rate *= 1 + change) * 1e6) / 1e6,
      );
      return [currency, { days, values }];
    }),
  );
}

export function inventEconomy(random: Random): Economy {
  const days = NYSE.tradingDays(parseDay(FIRST_DAY), parseDay(ERAS[ERAS.length - 1][0]));
  const column = (): Float64Array => new Float64Array(days.length);
  const [market, stress, billRates] = [column(), column(), column()];
  const styles = Object.fromEntries(STYLES.map((style) => [style, column()])) as Economy['styles'];
  const factors = [market, ...STYLES.map((style) => styles[style])];

  let start = 0;
  for (const [lastDay, eraStress, closingRate, percents] of ERAS) {
    const end = lastOnOrBefore(days, parseDay(lastDay)) + 1;
    factors.forEach((factor, k) => {
      const volatility =
        k === 0 ? DAILY_VOLATILITY.market * eraStress : DAILY_VOLATILITY.style * Math.sqrt(eraStress);
      factor.set(bridge(end - start, 1 + percents[k] / 100, volatility, random), start);
    });
    stress.fill(Math.sqrt(eraStress), start, end);
    const openingRate = start === 0 ? closingRate : billRates[start - 1];
    for (let row = start; row < end; row++) {
      const rate = openingRate + ((closingRate - openingRate) * (row + 1 - start)) / (end - start);
      billRates[row] = Math.round(rate * 1e4) / 1e4;
    }
    start = end;
  }

  const shocks = new Float64Array(2 ** SHOCK_BITS);
  for (let k = 0; k < shocks.length; k += 2) {
    shocks[k] = Math.min(Math.abs(random.normal()) * (random.chance(0.08) ? 2 : 0.85), 4.5);
    shocks[k + 1] = -shocks[k];
  }
  const fx = exchangeRates(days, random);
  return { days, market, styles, stress, shocks, fx, billRate: { days, values: billRates } };
}
