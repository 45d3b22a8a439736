import { yearsBetween } from '../analytics/annualise';
import { inCurrency } from '../analytics/inCurrency';
import { runSeries } from '../analytics/runSeries';
import { securitySeries } from '../analytics/securitySeries';
import { periodOf, returnsOf, type Period } from '../analytics/series';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import { majorCurrency } from '../data/market/exchangeRates';
import { covariance, NOISE } from '../stats/moments';
import { CASH } from './model';
import type { ModelRun } from './modelRun';

/** A correlation of fewer returns is mostly chance. */
const FEWEST_RETURNS = 12;
/** More make a table that nobody can read. */
const MOST_CORRELATED = 15;

export interface RiskShare {
  readonly symbol: string;
  readonly weight: number;
  readonly volatility: number;
  /** Its weight times its covariance with the whole, over the whole's variance. These add up to 1, and one may be negative. */
  readonly share: number;
}

/** At the stated weights, over a model's whole history. */
export interface RiskShares extends Period {
  /** In the order of the sleeves. */
  readonly holdings: readonly RiskShare[];
  /** Among the heaviest holdings that move at all, and so without cash. */
  readonly correlations: {
    readonly symbols: readonly string[];
    readonly values: readonly (readonly number[])[];
  };
}

/** Undefined where the history is too short, or nothing moves. */
export function riskShares(run: ModelRun): RiskShares | undefined {
  const { market, book, model } = run;
  const { days } = runSeries(run, run.levels.gtr);
  if (days.length <= FEWEST_RETURNS) return undefined;
  const period = periodOf({ days });
  const perYear = (days.length - 1) / yearsBetween(period.from, period.to);
  const lines = model.sleeves.flatMap(({ symbol, weight }) => {
    const security = market.bySymbol.get(symbol);
    if (!security) return [];
    const own = securitySeries(market, security, 'gtr');
    const series = inCurrency(own, market.data.fx, majorCurrency(security.currency), book.currency) ?? own;
    const returns = returnsOf(
      Float64Array.from(days, (day) => series.values[Math.max(lastOnOrBefore(series.days, day), 0)]),
    );
    // Interest comes in uneven steps over weekends, which is no risk.
    if (symbol === CASH) returns.fill(0);
    return { symbol, weight, returns, spread: Math.sqrt(covariance(returns, returns)) };
  });
  const whole = new Float64Array(days.length - 1);
  for (const { weight, returns } of lines) returns.forEach((value, k) => (whole[k] += weight * value));
  const variance = covariance(whole, whole);
  if (!(Math.sqrt(variance) > NOISE)) return undefined;

  const moving = lines.filter(({ spread }) => spread > NOISE);
  const heaviest = moving.toSorted((a, b) => b.weight - a.weight).slice(0, MOST_CORRELATED);
  const shown = moving.filter((line) => heaviest.includes(line));
  return {
    ...period,
    holdings: lines.map(({ symbol, weight, returns, spread }) => ({
      symbol,
      weight,
      volatility: spread * Math.sqrt(perYear),
      share: (weight * covariance(returns, whole)) / variance,
    })),
    correlations: {
      symbols: shown.map(({ symbol }) => symbol),
      values: shown.map((a) => shown.map((b) => covariance(a.returns, b.returns) / (a.spread * b.spread))),
    },
  };
}
