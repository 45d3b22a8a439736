import type { Day } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import { windowOf } from '../../rules/measures/window';
import { factorModel, FEW, type Exposure } from './factorModel';
import { addTo, dot } from './vectors';

export type Weights = ReadonlyMap<string, number>;

/** Undefined for a security that the data does not have by the model's day. */
export type RiskModel = (symbol: string) => Exposure | undefined;

const MONTHS = 24;
const FEWEST_RETURNS = 20;
/** With more of the difference from the target than this missing from the data, no estimate is given. */
const MOST_UNKNOWN = 0.05;
const MODELS_KEPT = 8;

/** The clients who follow one target share its model. */
const models = new WeakMap<Market, Map<string, RiskModel>>();

function lazyModel(market: Market, day: Day, target: Weights, held: readonly string[]): RiskModel {
  const { firstRow, lastRow } = windowOf(market, day, MONTHS);
  const from = Math.max(1, firstRow);
  const listed = (symbol: string): Market['securities'] => {
    const security = market.bySymbol.get(symbol);
    return security && security.firstClose <= day ? [security] : [];
  };
  const members = [...target].flatMap(([symbol, weight]) =>
    listed(symbol).map((one) => [one, weight] as const),
  );
  if (lastRow - from + 1 < FEWEST_RETURNS || members.length === 0) return () => undefined;

  let exposureOf: ReturnType<typeof factorModel> | undefined;
  const known = new Map<string, Exposure | undefined>();
  return (symbol) => {
    exposureOf ??= factorModel(market, from, lastRow, members, held.flatMap(listed));
    if (!known.has(symbol)) known.set(symbol, listed(symbol).map(exposureOf).at(0));
    return known.get(symbol);
  };
}

/**
 * A factor model of the two years to `day`, fitted when it is first asked. It uses nothing later, and no security
 * that is neither in the target nor `held`.
 */
export function riskModelOf(
  market: Market,
  day: Day,
  target: Weights,
  held: readonly string[] = [],
): RiskModel {
  const others = target.size > FEW ? [] : [...new Set(held)].filter((symbol) => !target.has(symbol)).sort();
  const kept = models.get(market) ?? new Map<string, RiskModel>();
  const key = `${day} ${[...target].join()} ${others.join()}`;
  const model = kept.get(key) ?? lazyModel(market, day, target, others);
  kept.delete(key);
  models.set(market, new Map([...kept, [key, model] as const].slice(-MODELS_KEPT)));
  return model;
}

/** The model with a guess for what it lacks: such a security moves with the target, and as much again on its own. */
export function completed(risk: RiskModel, target: Weights): ((symbol: string) => Exposure) | undefined {
  let loadings: Float64Array | undefined;
  let [covered, whole] = [0, 0];
  for (const [symbol, weight] of [...target].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const exposure = risk(symbol);
    whole += weight;
    if (!exposure) continue;
    addTo((loadings ??= new Float64Array(exposure.loadings.length)), exposure.loadings, weight);
    covered += weight;
  }
  if (!loadings || covered < whole / 2) return undefined;
  loadings = loadings.map((loading) => loading / covered);
  const guess = { loadings, specific: Math.max(1e-4, dot(loadings, loadings)), cancelling: 0 };
  return (symbol) => risk(symbol) ?? guess;
}

/** The yearly variance of so much of each security. */
export function varianceOf(amounts: Iterable<readonly [Exposure, number]>): number {
  let factors: Float64Array | undefined;
  let [variance, cancelled] = [0, 0];
  for (const [{ loadings, specific, cancelling }, amount] of amounts) {
    addTo((factors ??= new Float64Array(loadings.length)), loadings, amount);
    variance += specific * amount ** 2;
    cancelled += cancelling * amount;
  }
  return Math.max(0, variance - cancelled ** 2) + (factors ? dot(factors, factors) : 0);
}

/** The forecast yearly standard deviation of the difference in return. What the weights leave of 1 is cash. */
export function estimatedTrackingError(
  risk: RiskModel,
  weights: Weights,
  target: Weights,
): number | undefined {
  const active = new Map(weights);
  for (const [symbol, weight] of target) active.set(symbol, (active.get(symbol) ?? 0) - weight);
  const unknown = [...active].reduce((sum, [symbol, gap]) => sum + (risk(symbol) ? 0 : Math.abs(gap)), 0);
  const exposureOf = unknown <= MOST_UNKNOWN ? completed(risk, target) : undefined;
  return exposureOf && Math.sqrt(varianceOf([...active].map(([symbol, gap]) => [exposureOf(symbol), gap])));
}
