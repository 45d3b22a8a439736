import type { IndexRun } from '../index/calculation/indexRun';
import { contributionsOf } from '../index/results/contributionsOf';
import type { Variant } from '../rules/ruleBook';
import { groupTotals, sectorOf, type GroupTotal } from './groupTotals';
import type { Period } from './series';

export interface StockContribution {
  readonly symbol: string;
  readonly name: string;
  readonly sector: string;
  readonly value: number;
}

/** Both lists are largest first, and each sums to `total`, the period's return. */
export interface ContributionReport {
  readonly stocks: readonly StockContribution[];
  readonly sectors: readonly GroupTotal[];
  readonly total: number;
}

export function contributionReport(
  run: IndexRun,
  variant: Variant,
  { from, to }: Period,
): ContributionReport {
  const values = contributionsOf(run, variant, from, to);
  const stocks = run.market.securities
    .filter(({ id }) => values[id] !== 0)
    .map((security) => ({
      symbol: security.symbol,
      name: security.name,
      sector: sectorOf(security),
      value: values[security.id],
    }))
    .sort((a, b) => b.value - a.value);
  return {
    stocks,
    sectors: groupTotals(
      stocks,
      ({ sector }) => sector,
      ({ value }) => value,
    ),
    total: stocks.reduce((sum, { value }) => sum + value, 0),
  };
}
