import { parseDay } from '../../../../../src/engine/calendar/day';
import { pricedPortfolioOf } from '../../../../../src/engine/portfolio/pricedPortfolioOf';
import { tradeListOf } from '../../../../../src/engine/portfolio/trading/tradeListOf';
import { portfolioWith } from '../portfolioCases';

export const TODAY = parseDay('2025-06-30');

/** Holdings by symbol, each a list of lots of [shares, total cost, days held]. */
export function accountWith(cash, lotsBySymbol, rest = {}) {
  const holdings = Object.entries(lotsBySymbol).map(([symbol, lots]) => [
    symbol,
    {
      quantity: String(lots.reduce((sum, [shares]) => sum + shares, 0)),
      lots: lots.map(([shares, cost, age]) => ({
        quantity: String(shares),
        ...(cost !== undefined && { cost: cost.toFixed(2) }),
        ...(age !== undefined && { acquired: TODAY - age }),
      })),
    },
  ]);
  return portfolioWith(cash, Object.fromEntries(holdings), { asOf: TODAY, ...rest });
}

/** A target in which A, B, C and G all cost $50. */
export function targetOf(weights, rest = {}) {
  const listed = ['A', 'B', 'C', 'G'].map((symbol) => ({
    symbol,
    weight: weights[symbol] ?? 0,
    price: '50',
  }));
  return { parts: [{ name: 'Model', share: 1, weights: listed }], ...rest };
}

export const listOf = (portfolio, target) => tradeListOf(pricedPortfolioOf(portfolio, target));

export const sharesIn = ({ trades }) =>
  Object.fromEntries(trades.map(({ symbol, quantity }) => [symbol, Number(quantity)]));
