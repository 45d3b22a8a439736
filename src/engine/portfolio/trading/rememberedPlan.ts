import { planOf, type Plan } from '../planning/planTrades';
import { type TradeRequest } from '../planning/tradeRequest';

const MOST_KEPT = 64;
const NO_MARKET = {};

const plans = new WeakMap<object, Map<string, Plan>>();

/** Plans are kept, so that showing a list, printing it and applying it make it only once. */
export function rememberedPlan(request: TradeRequest, market: object = NO_MARKET): Plan {
  const key = JSON.stringify({ ...request, weights: [...request.weights], prices: [...request.prices] });
  const kept = plans.get(market) ?? new Map<string, Plan>();
  const plan = kept.get(key) ?? planOf(request);
  kept.delete(key);
  plans.set(market, new Map([...kept, [key, plan] as const].slice(-MOST_KEPT)));
  return plan;
}
