import { InputError } from '../InputError';
import { rowOf } from '../data/market/lookups';
import { labelsOf } from './driftRows';
import { notesOn } from '../text/notesOn';
import type { Portfolio } from './account/portfolio';
import type { PortfolioSeries } from './proposal';
import { totalReturns } from './risk/totalReturns';
import { pricedPortfolioOf } from './pricedPortfolioOf';
import { valuationOf } from './accountFiguresOf';
import { targetLaunch, targetName, type Target } from './target/target';
import { targetGrowth, withoutHistory } from './target/targetGrowth';

/** The history starts once this share of today's holdings has prices. */
const COVERAGE = 0.9;

/** The sum on each day of values that end as given. One without a return moves with those that have one. */
function takenBack(
  endValues: readonly number[],
  returns: readonly Float64Array[],
  length: number,
): Float64Array {
  const values = [...endValues];
  const sums = new Float64Array(length);
  for (let t = length - 1; t >= 0; t--) {
    sums[t] = values.reduce((sum, value) => sum + value, 0);
    const isKnown = (i: number): boolean => returns[i][t - 1] > -1;
    let [before, after] = [0, 0];
    values.forEach((value, i) => {
      if (!isKnown(i)) return;
      values[i] = value / (1 + returns[i][t - 1]);
      before += values[i];
      after += value;
    });
    values.forEach((_, i) => (values[i] *= isKnown(i) ? 1 : before / after || 1));
  }
  return sums;
}

/** Today's holdings taken back in time, untraded and with dividends reinvested. Cash earns nothing. */
export function seriesOf(stored: Portfolio, target: Target): PortfolioSeries {
  const pricedPortfolio = pricedPortfolioOf(stored, target);
  const { market, portfolio } = pricedPortfolio;
  if (!market)
    throw new InputError(`${portfolio.name} has no price history. Choose a data set or an index for it.`);
  const { values: worth, weights, cash } = valuationOf(portfolio, pricedPortfolio);
  const unknown = withoutHistory(worth.keys(), market);
  const held = [...worth]
    .flatMap(([symbol, value]) => {
      const security = market.bySymbol.get(symbol);
      return security && !unknown.includes(symbol) ? { security, value } : [];
    })
    .sort((a, b) => a.security.firstClose - b.security.firstClose);
  if (held.length === 0)
    throw new InputError(`${portfolio.name} holds no security with a price history yet.`);

  let uncovered = COVERAGE * held.reduce((sum, { value }) => sum + Math.abs(value), 0);
  const enough = held.find(({ value }) => (uncovered -= Math.abs(value)) <= 0) ?? held[0];
  const from = Math.max(0, rowOf(market, Math.max(enough.security.firstClose, targetLaunch(target))));
  const days = market.days.slice(from);
  const returns = held.map(({ security }) =>
    totalReturns(market, security, from + 1, market.days.length - 1),
  );
  const values = takenBack(
    held.map(({ value }) => value),
    returns,
    days.length,
  ).map((value) => value + cash);

  const unknownInTarget = withoutHistory(pricedPortfolio.weights.keys(), market);
  const late = held
    .filter(({ security }) => security.firstClose > days[0])
    .map(({ security }) => security.symbol);
  const labelOf = labelsOf(pricedPortfolio);
  const notes: [string, string[]][] = [
    ['Left out, with no price history', unknown],
    ['Taken to have moved with the rest until first listed', late],
    ['The target is not drawn, with no price history for', unknownInTarget],
  ];
  const comparable = target.parts.length > 0 && unknownInTarget.length === 0;
  return {
    name: portfolio.name,
    targetName: targetName(target),
    days,
    values,
    target: comparable ? targetGrowth(target, market, from).map((growth) => growth * values[0]) : undefined,
    weights: [...weights]
      .map(([symbol, weight]) => ({ symbol, ...labelOf(symbol), weight }))
      .sort((a, b) => b.weight - a.weight),
    notes: notesOn(notes),
  };
}
