import type { Performance } from '../../../engine/analytics/performanceReport';
import type { RiskFreeRate } from '../../../engine/analytics/riskFreeRate';
import type { Period } from '../../../engine/analytics/series';
import type { PerformanceView } from '../../../../workers/analytics/handlers';
import { percentText } from '../../../engine/text/numbers';
import { formatDay } from '../../kit/format/date';
import { formatPercent } from '../../kit/format/number';
import { AFTER_FEE_COLOR, afterFeeText, VARIANT_LABELS } from '../common/labels';

/** One of the things that a chart or a table sets side by side. */
export interface Line extends Performance {
  readonly label: string;
  readonly color: string;
  /** Set on the line that is after the advisory fee. */
  readonly fee?: number;
}

export interface LinesProps {
  lines: readonly Line[];
  /** No controls, for a document or a slide. */
  plain?: boolean;
  height?: number;
}

/** The index; the same after the advisory fee, if there is one; and its benchmark, where that covers the period. */
export function linesOf(
  { own, afterFee, benchmark, benchmarkName, subject }: PerformanceView,
  label: string = subject,
): Line[] {
  return [
    { ...own, label: afterFee ? `${label}, before fee` : label, color: 'var(--series-1)' },
    ...(afterFee
      ? [{ ...afterFee, label: `${label}, after ${percentText(afterFee.fee)} fee`, color: AFTER_FEE_COLOR }]
      : []),
    ...(benchmark && benchmarkName
      ? [{ ...benchmark, label: benchmarkName, color: 'var(--series-muted)' }]
      : []),
  ];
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

/** "Total return in USD". */
export function basisText({ variant, currency }: Pick<PerformanceView, 'variant' | 'currency'>): string {
  return `${VARIANT_LABELS[variant]} in ${currency}`;
}

/** The same, for figures that are shown only after the advisory fee, if there is one. */
export function netBasisText(view: PerformanceView): string {
  return view.afterFee ? `${basisText(view)}, ${afterFeeText(view.afterFee.fee)}` : basisText(view);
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
  const costs = view.hasCosts
    ? 'after the scenario’s own fee and trading costs'
    : `before ${view.afterFee ? '' : 'any advisory fee and '}trading costs`;
  return [
    `${basisText(view)}, ${costs}, back-tested from ${periodText(view.own.summary)}. Any fund’s own expenses are already in its prices.`,
    ...(view.afterFee
      ? [
          `Returns “after fee” are after an advisory fee of ${percentText(view.afterFee.fee)} a year, accrued daily. A benchmark bears no advisory fee.`,
        ]
      : []),
    `The Sharpe and Sortino ratios and alpha use ${riskFreeText(view.riskFree)}.`,
    view.isModel
      ? 'Today’s choice of holdings and weights is applied to the past, with hindsight. No account earned these returns.'
      : 'The index is calculated independently from the rules given. It is not an index provider’s official record.',
    ...benchmarkNotes(view),
  ];
}
