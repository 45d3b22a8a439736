import { isoDate, parseDay } from '../../../../src/engine/calendar/day';
import { NYSE } from '../../../../src/engine/calendar/nyse';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { DEFAULT_RULES, newPortfolio } from '../../../../src/engine/portfolio/account/portfolio';
import { smallData } from '../../support/smallMarket';
import { loadSolver } from '../../../../src/engine/portfolio/solver/loadSolver';

await loadSolver();

export const START = parseDay('2023-01-03');

/** The trading day so many after the first. */
export const dayAt = (row) => NYSE.addTradingDays(START, row);

export function marketWith(closes, rest = {}) {
  return buildMarket(smallData({ start: isoDate(START), closes, ...rest }));
}

export function fixedPart(weights, share = 1) {
  return {
    kind: 'weights',
    name: 'Model',
    share,
    weights: Object.entries(weights).map(([symbol, weight]) => ({ symbol, weight })),
  };
}

/** Holdings are a quantity, or more of a holding's fields, by symbol. */
export function portfolioWith(cash, holdings, { rules = {}, ...rest } = {}) {
  const held = Object.entries(holdings).map(([symbol, holding]) => ({
    symbol,
    kind: 'security',
    lots: [],
    ...(typeof holding === 'object' ? holding : { quantity: String(holding) }),
  }));
  return {
    ...newPortfolio('id', 'Sample account', { holdings: held, cash: String(cash) }, START),
    rules: { ...DEFAULT_RULES, ...rules },
    ...rest,
  };
}
