import type { IndexRun } from '../index/calculation/indexRun';
import { contributionsOf } from '../index/results/contributionsOf';
import type { Variant } from '../rules/ruleBook';
import { BY_SECTOR, groupTotals, ifClassified, type Grouping, type GroupTotal } from './groupTotals';
import type { Period } from './series';
import { positionIn } from '../index/results/positionIn';

export interface StockContribution {
  readonly symbol: string;
  readonly name: string;
  readonly sector: string;
  readonly value: number;
}

/** Both lists are largest first, and each sums to `total`, the period's return. */
export interface ContributionReport {
  readonly stocks: readonly StockContribution[];
  readonly groupedBy: Grouping['kind'];
  readonly sectors: readonly GroupTotal[];
  readonly total: number;
}

export function contributionReport(
  run: IndexRun,
  variant: Variant,
  { from, to }: Period,
  grouping: Grouping = BY_SECTOR,
): ContributionReport {
  const values = contributionsOf(run, variant, from, to);
  const stocks = run.market.securities
    .filter(({ id }) => values[id] !== 0)
    .map((security) => ({
      symbol: security.symbol,
      name: grouping.nameOf(security),
      sector: grouping.groupOf(security),
      value: values[security.id],
    }));
  if (run.underlying) {
    const levels = run.levels[variant];
    const whole = levels[positionIn(run, to)] / levels[positionIn(run, from)] - 1;
    const value = values.reduce((rest, part) => rest - part, whole);
    if (Number.isFinite(value))
      stocks.push({ symbol: 'Overlay', name: 'The overlay on the level', sector: 'Overlay', value });
  }
  stocks.sort((a, b) => b.value - a.value);
  return {
    stocks,
    groupedBy: grouping.kind,
    sectors: ifClassified(
      groupTotals(
        stocks,
        ({ sector }) => sector,
        ({ value }) => value,
      ),
    ),
    total: stocks.reduce((sum, { value }) => sum + value, 0),
  };
}
