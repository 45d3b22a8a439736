import type { Relative } from '../../../engine/analytics/againstBenchmark';
import type { Composition } from '../../../engine/analytics/composition';
import type { Summary } from '../../../engine/analytics/summarise';
import type { Expenses } from '../../../engine/model/modelHoldings';
import { GLOSSARY } from '../../kit/controls/glossary';
import { formatNumber, formatPercent, formatSignedPercent } from '../../kit/format/number';
import { DEFINITIONS } from './definitions';

/** One number of a result, with its name, its meaning and how it is written. */
export interface Figure<Key extends string> {
  readonly key: Key;
  readonly label: string;
  readonly definition: string;
  readonly format: (value: number | undefined) => string;
}

type Format = Figure<string>['format'];

function figure<Key extends keyof typeof DEFINITIONS>(key: Key, label: string, format: Format): Figure<Key> {
  return { key, label, format, definition: DEFINITIONS[key] };
}

const wholePercent: Format = (value) => formatPercent(value, 0);

export const SUMMARY_FIGURES = [
  figure('totalReturn', 'Cumulative return', formatSignedPercent),
  figure('cagr', 'Annual return (CAGR)', formatSignedPercent),
  figure('volatility', 'Volatility', formatPercent),
  figure('sharpe', 'Sharpe ratio', formatNumber),
  figure('sortino', 'Sortino ratio', formatNumber),
  figure('maxDrawdown', 'Maximum drawdown', formatPercent),
] satisfies Figure<keyof Summary>[];

export const RELATIVE_FIGURES = [
  figure('beta', 'Beta', formatNumber),
  figure('alpha', 'Alpha', formatSignedPercent),
  {
    key: 'trackingError',
    label: 'Tracking error',
    definition: GLOSSARY.trackingError,
    format: formatPercent,
  },
  figure('correlation', 'Correlation', formatNumber),
  figure('upCapture', 'Up capture', wholePercent),
  figure('downCapture', 'Down capture', wholePercent),
] satisfies Figure<keyof Relative>[];

export const COMPOSITION_FIGURES = [
  figure('count', 'Holdings', (value) => formatNumber(value, 0)),
  figure('effectiveCount', 'Effective holdings', (value) => formatNumber(value, 1)),
  figure('largest', 'Largest weight', formatPercent),
  figure('topTen', 'Top ten weight', formatPercent),
  figure('dividendYield', 'Dividend yield', formatPercent),
] satisfies Figure<keyof Composition>[];

export const TURNOVER_FIGURE = figure('annualTurnover', 'Turnover a year', (value) =>
  formatPercent(value, 1),
);

/** A floor, where some funds' expenses are not known. */
export function expensesText({ ratio, unknown }: Expenses): string {
  if (unknown.length === 0) return formatPercent(ratio);
  return ratio > 0 ? `${formatPercent(ratio)} or more` : 'Not known';
}
