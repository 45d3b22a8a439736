import { median } from 'd3';
import { followedDates, priceGrowth, type Fund, type FundDate } from './funds';
import type { Market } from '../market/market';

/** A holding whose weight does not move with the prices that the data has under its ticker. */
export interface Mismatch {
  readonly symbol: string;
  /** Of the periods between two dates in which the fund as a whole did not trade, those that do not fit. */
  readonly misfits: number;
  readonly periods: number;
  readonly weight: number;
}

/** Where the typical holding strays further than this, the fund has rebalanced. */
const QUIET = 0.005;
/** A holding that strays further than this, and than the rounding of its weights, does not fit. A file dated a day off gives less. */
const MISFIT = 0.03;
/** Half of the last digit of a weight such as 1.25%. */
const ROUNDING = 0.00005;

/** By how much each holding's number of shares seems to change between two dates, against the fund's typical holding. */
function strays(
  market: Market,
  before: FundDate,
  after: FundDate,
): { symbol: string; stray: number; slack: number }[] {
  const earlier = new Map(before.lines.map((line) => [line.security, line.weight]));
  const changes = after.lines.flatMap(({ symbol, security, weight }) => {
    const was = earlier.get(security) ?? 0;
    if (!security || !(was > 0 && weight > 0)) return [];
    const stray = Math.log(weight / was / priceGrowth(market, security, before.row, after.row));
    return { symbol, stray, slack: ROUNDING / was + ROUNDING / weight };
  });
  const usual = median(changes, ({ stray }) => stray) ?? 0;
  return changes.map((change) => ({ ...change, stray: Math.abs(change.stray - usual) }));
}

/** Between rebalances a weight follows its price. One that mostly does not has another company's prices, or bad ones. */
export function mismatchedPrices(market: Market, fund: Fund): Mismatch[] {
  const dates = followedDates(market, fund);
  const found = new Map<string, Mismatch>();
  for (let k = 1; k < dates.length; k++) {
    const changes = strays(market, dates[k - 1], dates[k]);
    if (changes.length < 3 || (median(changes, ({ stray }) => stray) ?? 1) > QUIET) continue;
    const weights = new Map(dates[k].lines.map(({ symbol, weight }) => [symbol, weight]));
    for (const { symbol, stray, slack } of changes) {
      const { misfits = 0, periods = 0 } = found.get(symbol) ?? {};
      found.set(symbol, {
        symbol,
        misfits: misfits + Number(stray > MISFIT + slack),
        periods: periods + 1,
        weight: weights.get(symbol) ?? 0,
      });
    }
  }
  return [...found.values()]
    .filter(({ misfits, periods }) => misfits >= 2 && misfits > periods / 2)
    .sort((a, b) => b.weight - a.weight);
}
