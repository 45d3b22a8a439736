import { parseDay } from '../../../../../src/engine/calendar/day';
import { Money } from '../../../../../src/engine/portfolio/account/money';
import { DEFAULT_RULES } from '../../../../../src/engine/portfolio/account/portfolio';
import { planTrades } from '../../../../../src/engine/portfolio/planning/planTrades';
import { loadSolver } from '../../../../../src/engine/portfolio/solver/loadSolver';

await loadSolver();

export const DAY = parseDay('2024-06-28');

/** A request from rows of [symbol, price, target weight, shares held, lots]. */
export function requestOf(cash, rows, rules = {}) {
  return {
    account: {
      cash: String(cash),
      holdings: rows
        .filter(([, , , held]) => held)
        .map(([symbol, , , held, lots = []]) => ({ symbol, kind: 'security', quantity: String(held), lots })),
    },
    weights: new Map(rows.filter(([, , weight]) => weight > 0).map(([symbol, , weight]) => [symbol, weight])),
    prices: new Map(rows.filter(([, price]) => price).map(([symbol, price]) => [symbol, new Money(price)])),
    rules: { ...DEFAULT_RULES, ...rules, fees: { ...DEFAULT_RULES.fees, ...rules.fees } },
    day: DAY,
  };
}

export function sharesTraded(request) {
  return Object.fromEntries(planTrades(request).map(({ symbol, quantity }) => [symbol, Number(quantity)]));
}

function layOut({ account, weights, prices }) {
  const rows = [...prices].map(([symbol, price]) => ({
    price: price.toNumber(),
    weight: weights.get(symbol) ?? 0,
    held: Number(account.holdings.find((holding) => holding.symbol === symbol)?.quantity ?? 0),
  }));
  const value = rows.reduce((sum, { held, price }) => sum + held * price, Number(account.cash));
  return { rows, value, cashWeight: rows.reduce((rest, { weight }) => rest - weight, 1) };
}

export function driftOf(request) {
  const { rows, value, cashWeight } = layOut(request);
  const gaps = rows.map(({ held, price, weight }) => Math.abs((held * price) / value - weight));
  return (
    gaps.reduce((sum, gap) => sum + gap, Math.abs(Number(request.account.cash) / value - cashWeight)) / 2
  );
}

/** The least drift among all affordable ways of rounding each position up or down. */
export function bestRoundingDrift(request) {
  const { rows, value, cashWeight } = layOut(request);
  const from = (i, cash, gaps) => {
    if (i === rows.length) return cash < -1e-7 ? Infinity : (gaps + Math.abs(cash / value - cashWeight)) / 2;
    const { price, weight } = rows[i];
    const ideal = (weight * value) / price;
    const withShares = (shares) =>
      from(i + 1, cash - shares * price, gaps + Math.abs((shares * price) / value - weight));
    return Math.min(withShares(Math.floor(ideal)), withShares(Math.ceil(ideal)));
  };
  return from(0, value, 0);
}
