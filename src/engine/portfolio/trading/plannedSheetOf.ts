import type { Worksheet } from '../planning/sheet/worksheet';
import { worksheetOf } from '../planning/sheet/worksheetOf';
import type { PricedPortfolio } from '../pricedPortfolioOf';
import { rememberedPlan } from './rememberedPlan';
import { tradeRequestOf } from './tradeRequestOf';

/** The account against its goals, with the very names that its list has. */
export function plannedSheetOf(priced: PricedPortfolio): Worksheet {
  const request = tradeRequestOf(priced);
  const limited = request.rules.maxNames !== undefined;
  return worksheetOf(request, limited ? rememberedPlan(request, priced.market).names : undefined);
}
