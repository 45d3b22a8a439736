import { composition, type Composition } from '../../src/engine/analytics/composition';
import { compositionHistory, type CompositionHistory } from '../../src/engine/analytics/compositionHistory';
import { contributionReport, type ContributionReport } from '../../src/engine/analytics/contributionReport';
import { incomeByYear, type YearOfIncome } from '../../src/engine/analytics/incomeByYear';
import { INVESTED } from '../../src/engine/analytics/invested';
import { performanceReport, type PerformanceReport } from '../../src/engine/analytics/performanceReport';
import { riskFreeRate, type RiskFreeRate } from '../../src/engine/analytics/riskFreeRate';
import { periodOf, type Period } from '../../src/engine/analytics/series';
import { annualTurnover, reviewTurnovers } from '../../src/engine/analytics/turnover';
import type { Series } from '../../src/engine/data/market/marketData';
import type { Variant } from '../../src/engine/rules/ruleBook';
import {
  benchmarkChoices,
  benchmarkFor,
  defaultBenchmark,
  securityChoices,
  variantIn,
  type Choice,
} from './benchmarks';
import { comparedFigures, comparison } from './comparison';
import { disclosuresFor } from '../data/disclosuresFor';
import { marketOf, runOf, settings } from '../runtime/session';

interface PerformanceRequest {
  readonly variant?: Variant;
  /** A symbol, `index:` and an id, or `none`. Absent for the data set's own benchmark. */
  readonly benchmark?: string | null;
  readonly period?: Period;
}

export interface PerformanceView extends PerformanceReport {
  readonly variant: Variant;
  readonly currency: string;
  /** The latest, unrounded. */
  readonly level: number;
  readonly riskFree: RiskFreeRate;
  readonly benchmarkName?: string;
  /** The benchmark's first and last close. */
  readonly benchmarkPeriod?: Period;
  readonly benchmarkCaveat?: string;
}

interface Attribution {
  readonly contribution: ContributionReport;
  /** Absent where dividends are not listed. */
  readonly income?: readonly YearOfIncome[];
}

export interface HoldingsView extends Composition {
  readonly annualTurnover?: number;
}

export interface HoldingsHistory extends CompositionHistory {
  readonly tradingDays: Int32Array;
  readonly turnovers: ReturnType<typeof reviewTurnovers>;
  readonly annualTurnover?: number;
}

export const analyticsHandlers = {
  comparison,
  comparedFigures,
  indexAssumptions: disclosuresFor,

  async comparableSecurities(dataSetId: string): Promise<Choice[]> {
    return securityChoices(await marketOf(dataSetId));
  },

  async indexPeriod(indexId: string): Promise<Period> {
    return periodOf(await runOf(indexId));
  },

  async benchmarkChoices(indexId: string): Promise<{ choices: Choice[]; usual: string }> {
    const run = await runOf(indexId);
    return { choices: benchmarkChoices(indexId, run), usual: defaultBenchmark(run) };
  },

  async benchmarkOf(
    indexId: string,
    variant: Variant | undefined,
    chosen?: string | null,
  ): Promise<(Series & { key: string; name: string }) | undefined> {
    const run = await runOf(indexId);
    const key = chosen ?? defaultBenchmark(run);
    const { name = key, series } = await benchmarkFor(run, variantIn(run, variant), key);
    return series && { key, name, ...series };
  },

  async performanceView(indexId: string, request: PerformanceRequest): Promise<PerformanceView> {
    const run = await runOf(indexId);
    const variant = variantIn(run, request.variant);
    const period = request.period ?? periodOf(run);
    const benchmark = await benchmarkFor(run, variant, request.benchmark ?? defaultBenchmark(run));
    const riskFree = riskFreeRate(settings().riskFreeRate, run.market.data.rates, period);
    const levels = { days: run.days, values: run.levels[variant] };
    return {
      ...performanceReport(levels, benchmark.series, period, riskFree.rate),
      variant,
      currency: run.book.currency,
      level: levels.values[run.days.length - 1],
      riskFree,
      benchmarkName: benchmark.name,
      benchmarkPeriod: benchmark.series && periodOf(benchmark.series),
      benchmarkCaveat: benchmark.caveat,
    };
  },

  async attribution(indexId: string, variant: Variant, period: Period): Promise<Attribution> {
    const run = await runOf(indexId);
    return {
      contribution: contributionReport(run, variantIn(run, variant), period),
      income: run.variants.includes('pr') ? incomeByYear(run, period, INVESTED) : undefined,
    };
  },

  /** On the last day, unless another is given. */
  async compositionOn(indexId: string, day = Infinity): Promise<HoldingsView> {
    const run = await runOf(indexId);
    return { ...composition(run, Math.max(day, run.days[0])), annualTurnover: annualTurnover(run) };
  },

  async holdingsHistory(indexId: string): Promise<HoldingsHistory> {
    const run = await runOf(indexId);
    return {
      ...compositionHistory(run),
      tradingDays: run.days,
      turnovers: reviewTurnovers(run, periodOf(run)),
      annualTurnover: annualTurnover(run),
    };
  },
};
