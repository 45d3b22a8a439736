import { InputError } from '../InputError';
import { labelsOf } from './driftRows';
import { estimatedTrackingError } from './risk/riskModel';
import type { PricedPortfolio } from './pricedPortfolioOf';
import { aimOf, subsetsOf } from './trading/tradeRequestOf';

/** What holding fewer names costs in tracking. */
export interface NameLimits {
  readonly targetNames: number;
  /** For 1, 2, ... names, before rounding to whole shares. Empty without price history. */
  readonly trackingErrors: readonly number[];
  /** The names that the account aims at under its present limit. */
  readonly chosen: readonly {
    symbol: string;
    name: string;
    sector: string;
    weight: number;
    targetWeight: number;
  }[];
}

const MOST_CHARTED = 100;

export function nameLimits(pricedPortfolio: PricedPortfolio): NameLimits {
  const { weights, risk, portfolio } = pricedPortfolio;
  if (weights.size === 0) throw new InputError('Choose a target first.');
  const most = Math.max(MOST_CHARTED, Math.min(portfolio.rules.maxNames ?? 0, 2 * MOST_CHARTED));
  const errors = subsetsOf(pricedPortfolio, most).map((subset) =>
    estimatedTrackingError(risk, subset, weights),
  );
  const labelOf = labelsOf(pricedPortfolio);
  return {
    targetNames: weights.size,
    trackingErrors: errors.some((error) => error !== undefined) ? errors.map((error) => error ?? NaN) : [],
    chosen: [...aimOf(pricedPortfolio)]
      .map(([symbol, weight]) => ({
        symbol,
        ...labelOf(symbol),
        weight,
        targetWeight: weights.get(symbol) ?? 0,
      }))
      .sort((a, b) => b.weight - a.weight),
  };
}
