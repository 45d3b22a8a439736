import { monthsBefore, type Day } from '../calendar/day';
import type { IndexRun } from '../index/calculation/indexRun';
import { dividendReader } from '../rules/measures/dividends';
import { holdingsOn } from '../index/results/holdingsOn';

/**
 * The holdings' ordinary dividends of the last twelve months over their value.
 * Undefined where the data has under a year of history, or a holding's dividends are not listed.
 */
export function indexYield(run: IndexRun, day: Day): number | undefined {
  const holdings = holdingsOn(run, day);
  // A year of data that starts after a weekend or a holiday still holds a year of dividends.
  const hasYear = run.market.days[0] <= monthsBefore(day, 12) + 5;
  if (!hasYear || holdings.some(({ security }) => security.totalReturnOnly)) return undefined;
  const dividendsOf = dividendReader(run.market, day);
  return holdings.reduce(
    (sum, { security, price, weight }) =>
      price > 0 ? sum + (weight * dividendsOf(security).lastYear) / price : sum,
    0,
  );
}
