import { isOutsideBand } from '../planning/sheet/holdWithinBands';
import type { PricedPortfolio } from '../pricedPortfolioOf';
import { taxLots } from './taxLots';
import { plannedSheetOf } from './plannedSheetOf';

/** What tells whether an account needs looking at. */
export interface Attention {
  /** How many securities are outside their band, by at least the minimum trade. Undefined without a list. */
  readonly outOfBand?: number;
  /** The losses worth harvesting. Positive. */
  readonly losses: number;
}

export function attentionOf(priced: PricedPortfolio, hasList: boolean): Attention {
  const sheet = hasList ? plannedSheetOf(priced) : undefined;
  const least = Math.max(1, Number(priced.portfolio.rules.minTrade));
  return {
    outOfBand: sheet?.positions.filter(
      (one) => Math.abs(one.goal - one.value) >= least && isOutsideBand(one, sheet),
    ).length,
    losses: Number(taxLots(priced).harvested.loss),
  };
}
