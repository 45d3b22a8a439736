import { InputError } from '../InputError';
import { labelsOf } from './driftRows';
import { estimatedTrackingError } from './risk/riskModel';
import type { PricedPortfolio } from './pricedPortfolioOf';
import { namesWithin } from './planning/sheet/withinNames';
import { plainWorksheetOf } from './planning/sheet/worksheetOf';
import { plannedSheetOf } from './trading/plannedSheetOf';
import { attempt } from './attempt';
import { tradeRequestOf } from './trading/tradeRequestOf';

/** What holding fewer names costs in tracking. */
export interface NameLimits {
  readonly targetNames: number;
  /** For 1, 2, ... names, bought afresh and before rounding to whole shares. Empty without price history. */
  readonly trackingErrors: readonly number[];
  /** The names that the account aims at under its present limit. None where its rules conflict. */
  readonly chosen: readonly {
    symbol: string;
    name: string;
    sector: string;
    weight: number;
    targetWeight: number;
  }[];
}

const MOST_CHARTED = 100;

export function nameLimits(priced: PricedPortfolio): NameLimits {
  const { weights, risk } = priced;
  if (weights.size === 0) throw new InputError('Choose a target first.');
  const request = tradeRequestOf(priced);
  const { rules } = request;
  const most = Math.min(
    weights.size,
    Math.max(MOST_CHARTED, Math.min(rules.maxNames ?? 0, 2 * MOST_CHARTED)),
  );
  const afresh = plainWorksheetOf({
    ...request,
    account: { holdings: [], cash: '1' },
    rules: { ...rules, deposit: '0', reserve: '0', aim: undefined, maxNames: most },
  });
  const limits = afresh.tracking ? Array.from({ length: most }, (_, i) => i + 1) : [];
  const errors = namesWithin(afresh, limits).map((subset) => estimatedTrackingError(risk, subset, weights));
  const { positions, investable } = attempt(
    () => plannedSheetOf(priced),
    () => ({ ...afresh, positions: [] }),
  );
  const labelOf = labelsOf(priced);
  return {
    targetNames: weights.size,
    trackingErrors: errors.some((error) => error !== undefined) ? errors.map((error) => error ?? NaN) : [],
    chosen: positions
      .filter(({ goal }) => goal > 0)
      .map(({ symbol, goal }) => ({
        symbol,
        ...labelOf(symbol),
        weight: goal / investable,
        targetWeight: weights.get(symbol) ?? 0,
      }))
      .sort((a, b) => b.weight - a.weight),
  };
}
