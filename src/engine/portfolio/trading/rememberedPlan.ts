import { planOf, type Plan } from '../planning/planTrades';
import { type TradeRequest } from '../planning/tradeRequest';
import { needsSolver } from '../account/tradeRules';

const MOST_KEPT = 64;
const NO_MARKET = {};

const plans = new WeakMap<object, Map<string, Plan>>();

/** The solver's plans are kept, so that showing a list, printing it and applying it solve only once. */
export function rememberedPlan(request: TradeRequest, market: object = NO_MARKET): Plan {
  if (!needsSolver(request.rules)) return planOf(request);
  const key = JSON.stringify({ ...request, weights: [...request.weights], prices: [...request.prices] });
  const kept = plans.get(market) ?? new Map<string, Plan>();
  const plan = kept.get(key) ?? planOf(request);
  kept.delete(key);
  plans.set(market, new Map([...kept, [key, plan] as const].slice(-MOST_KEPT)));
  return plan;
}
