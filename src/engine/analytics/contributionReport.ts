import type { IndexRun } from '../index/calculation/indexRun';
import { contributionsOf } from '../index/results/contributionsOf';
import type { Variant } from '../rules/ruleBook';
import { yearsBetween } from './annualise';
import { BY_SECTOR, groupTotals, ifClassified, type Grouping, type GroupTotal } from './groupTotals';
import type { Period } from './series';
import { positionIn } from '../index/results/positionIn';

export interface StockContribution {
  readonly symbol: string;
  readonly name: string;
  readonly sector: string;
  readonly value: number;
}

/** Both lists are largest first, and each sums to `total`, the period's return after any advisory fee. */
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
  advisoryFee = 0,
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
  const isClassified = ifClassified(stocks.map(({ sector }) => ({ name: sector }))).length > 0;
  const [first, last] = [positionIn(run, from), positionIn(run, to)];
  const growth = run.levels[variant][last] / run.levels[variant][first];
  if (run.underlying) {
    const value = values.reduce((rest, part) => rest - part, growth - 1);
    if (Number.isFinite(value))
      stocks.push({ symbol: 'Overlay', name: 'The overlay on the level', sector: 'Overlay', value });
  }
  if (advisoryFee > 0 && last > first) {
    const value = growth * ((1 - advisoryFee) ** yearsBetween(run.days[first], run.days[last]) - 1);
    stocks.push({ symbol: 'Fee', name: 'Advisory fee', sector: 'Advisory fee', value });
  }
  stocks.sort((a, b) => b.value - a.value);
  return {
    stocks,
    groupedBy: grouping.kind,
    sectors: isClassified
      ? groupTotals(
          stocks,
          ({ sector }) => sector,
          ({ value }) => value,
        )
      : [],
    total: stocks.reduce((sum, { value }) => sum + value, 0),
  };
}
