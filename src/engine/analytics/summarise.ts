import type { Series } from '../data/market/marketData';
import { annualise, yearsBetween } from './annualise';
import { maxDrawdown } from './drawdowns';
import { deviation, mean, NOISE } from '../stats/moments';
import { periodOf, returnsOf, type Period } from './series';

/** Return and risk over a period. A figure that the period is too short to give is absent. */
export interface Summary extends Period {
  readonly years: number;
  readonly totalReturn: number;
  /** Needs a year or more, as do the two ratios. */
  readonly cagr?: number;
  /** Annualised. */
  readonly volatility?: number;
  readonly sharpe?: number;
  readonly sortino?: number;
  /** Zero or negative. */
  readonly maxDrawdown: number;
}

function downsideDeviation(returns: Float64Array, hurdle: number): number {
  let sum = 0;
  for (let k = 0; k < returns.length; k++) if (returns[k] < hurdle) sum += (returns[k] - hurdle) ** 2;
  return Math.sqrt(sum / returns.length);
}

/** The series needs one level or more, the first above 0. `riskFreeRate` is a yearly fraction. */
export function summarise(series: Series, riskFreeRate = 0): Summary {
  const { values } = series;
  const { from, to } = periodOf(series);
  const years = yearsBetween(from, to);
  const totalReturn = values[values.length - 1] / values[0] - 1;
  const cagr = years >= 1 ? annualise(totalReturn, years) : undefined;
  const growth = { from, to, years, totalReturn, cagr, maxDrawdown: maxDrawdown(values) };

  const returns = returnsOf(values);
  if (returns.length < 2) return growth;
  // Counted, not assumed to be 252, so that weekly and monthly data come out right.
  const perYear = returns.length / years;
  const hurdle = annualise(riskFreeRate, perYear);
  const excess = mean(returns) - hurdle;
  const spread = deviation(returns);
  const ratio = (risk: number): number | undefined =>
    years >= 1 && risk > NOISE ? (excess / risk) * Math.sqrt(perYear) : undefined;
  return {
    ...growth,
    volatility: spread * Math.sqrt(perYear),
    sharpe: ratio(spread),
    sortino: ratio(downsideDeviation(returns, hurdle)),
  };
}
