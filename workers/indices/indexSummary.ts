import { returnsOf } from '../../src/engine/analytics/series';
import { summarise, type Summary } from '../../src/engine/analytics/summarise';
import { trailingReturns, type TrailingReturn } from '../../src/engine/analytics/trailingReturns';
import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import type { Series } from '../../src/engine/data/market/marketData';
import { basketOn } from '../../src/engine/index/calculation/basketOn';
import { publishedLevel } from '../../src/engine/index/results/publishedLevel';
import type { Variant } from '../../src/engine/rules/ruleBook';

export interface IndexSummary extends Summary {
  /** The one asked for, or else the headline, where the data allows it. */
  readonly variant: Variant;
  readonly variants: readonly Variant[];
  readonly currency: string;
  readonly series: Series;
  /** As published. */
  readonly level: number;
  readonly dayReturn?: number;
  readonly trailing: readonly TrailingReturn[];
  readonly members: number;
  readonly warnings: readonly string[];
}

export function indexSummary(run: IndexRun, wanted?: string): IndexSummary {
  const { variants, book } = run;
  const variant = variants.find((one) => one === wanted) ?? run.headline;
  const series = { days: run.days.slice(), values: run.levels[variant].slice() };
  const summary = summarise(series);
  return {
    ...summary,
    variant,
    variants,
    currency: book.currency,
    series,
    level: Number(publishedLevel(series.values[series.values.length - 1], book.decimals.level)),
    dayReturn: returnsOf(series.values.subarray(-2)).at(0),
    trailing: trailingReturns(series),
    members: basketOn(run, summary.to, 'after').ids().length,
    warnings: run.warnings,
  };
}
