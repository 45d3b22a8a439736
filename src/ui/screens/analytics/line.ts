import type { Performance } from '../../../engine/analytics/performanceReport';
import type { RiskFreeRate } from '../../../engine/analytics/riskFreeRate';
import type { Period } from '../../../engine/analytics/series';
import type { PerformanceView } from '../../../../workers/analytics/handlers';
import { formatDay } from '../../kit/format/date';
import { formatPercent } from '../../kit/format/number';
import { VARIANT_LABELS } from '../common/labels';

/** One of the things that a chart or a table sets side by side. */
export interface Line extends Performance {
  readonly label: string;
  readonly color: string;
}

export interface LinesProps {
  lines: readonly Line[];
  /** No controls, for a document or a slide. */
  plain?: boolean;
  height?: number;
}

/** The index, and its benchmark where that covers the period. */
export function linesOf({ own, benchmark, benchmarkName }: PerformanceView, label = 'Index'): Line[] {
  const index = { ...own, label, color: 'var(--series-1)' };
  if (!benchmark || !benchmarkName) return [index];
  return [index, { ...benchmark, label: benchmarkName, color: 'var(--series-muted)' }];
}

export function periodText({ from, to }: Period): string {
  return `${formatDay(from)} to ${formatDay(to)}`;
}

export function riskFreeText({ rate, series }: RiskFreeRate): string {
  return `a risk-free rate of ${formatPercent(rate)} a year${series ? `, the average of ${series}` : ''}`;
}

interface Year {
  readonly year: number;
  readonly partial: boolean;
}

export function yearLabel({ year, partial }: Year): string {
  return partial ? `${year}*` : String(year);
}

export function yearsCaption(basis: string, years: readonly Year[]): string {
  return years.some(({ partial }) => partial) ? `${basis} (* part of a year)` : basis;
}

/** "Gross total return in USD". */
export function basisText({ variant, currency }: Pick<PerformanceView, 'variant' | 'currency'>): string {
  return `${VARIANT_LABELS[variant]} in ${currency}`;
}

/** What a reader must know of the benchmark's figures. */
export function benchmarkNotes(view: PerformanceView): string[] {
  const { own, benchmark, benchmarkName, benchmarkPeriod, benchmarkCaveat, relative } = view;
  const notes = benchmarkCaveat ? [benchmarkCaveat] : [];
  if (!benchmarkPeriod) return notes;
  if (!benchmark) {
    const shared = relative ? ' Figures against it are for the days that the two share.' : '';
    notes.push(
      `${benchmarkName} has prices only from ${periodText(benchmarkPeriod)}, not for the whole period.${shared}`,
    );
  } else if (benchmarkPeriod.to < own.summary.to) {
    notes.push(`The last close of ${benchmarkName} is that of ${formatDay(benchmarkPeriod.to)}.`);
  }
  return notes;
}

/** The terms on which the figures were worked out, in sentences. */
export function performanceAssumptions(view: PerformanceView): string[] {
  return [
    `${basisText(view)}, before fees and trading costs, back-tested from ${periodText(view.own.summary)}.`,
    `The Sharpe and Sortino ratios and alpha use ${riskFreeText(view.riskFree)}.`,
    'The index is calculated independently from the rules given. It is not an index provider’s official record.',
    ...benchmarkNotes(view),
  ];
}
