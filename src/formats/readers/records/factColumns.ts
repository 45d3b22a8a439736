import { factName } from '../../../engine/data/dataset/factName';
import type { FactValue } from '../../../engine/data/market/marketData';
import { cellText, isMissing, quote, wordKey, wordsOf } from '../../cells/cellText';
import { isNumber } from '../../cells/parseNumber';
import { ReadingError } from '../../ReadingError';
import { valuesOf, type Column } from '../../tables/column';
import { scaleInHeader } from '../../tables/meaningOf';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { FACT_ALIASES } from '../../../engine/data/market/factAliases';

export interface FactColumn {
  readonly name: string;
  value(row: Row): FactValue | undefined;
}

// prettier-ignore
export const FLAGS = [
  'iaas', 'paas', 'saas', 'theme_relevant', 'foreign_restricted', 'pending_deal', 'bankrupt', 'audit_withdrawn',
  'dividend_cut', 'force_include', 'force_exclude',
];
export const FRACTIONS = ['free_float', 'cloud_revenue_share', 'internet_revenue_share'];
export const NUMBERS = ['shares_outstanding', 'saas_intensity', 'theme_score', 'beta', ...FRACTIONS];
const NAMES = new Map([
  ...[...FLAGS, ...NUMBERS].map((name) => [wordKey(name), name] as const),
  ...FACT_ALIASES,
]);
/** CRSP counts shares in thousands and Bloomberg in millions. */
const SCALES = new Map(Object.entries({ shrout: 3, eqyshout: 6 }));
export const YES = /^(true|yes|y|wahr|ja|vrai|oui|verdadero|s[ií]|vero|waar)$/i;
export const NO = /^(false|no|n|falsch|nein|faux|non|falso|onwaar|nee)$/i;

export function scaleOfShares(column: Column): number {
  return SCALES.get(wordKey(column.header)) ?? scaleInHeader(column.header) ?? 0;
}

function flagColumn(table: OpenTable, column: Column, name: string): FactColumn {
  return {
    name,
    value(row) {
      const text = cellText(row.cells[column.index]);
      if (isMissing(text)) return undefined;
      if (YES.test(text) || /^1([.,]0+)?$/.test(text)) return true;
      if (NO.test(text) || /^0([.,]0+)?$/.test(text)) return false;
      return table.fail(row.line, `${quote(text)} under ${quote(column.label)} is neither true nor false.`);
    },
  };
}

function numberColumn(table: OpenTable, column: Column, name: string): FactColumn {
  const inPercent = FRACTIONS.includes(name) && column.header.includes('%');
  const scale = inPercent ? -2 : name === 'shares_outstanding' ? scaleOfShares(column) : 0;
  const numbers = new NumberColumn(table, column, scale);
  let warned = 0;
  return {
    name,
    value(row) {
      const value = numbers.value(row);
      const written = (): string => `${quote(row.cells[column.index])} under ${quote(column.label)}`;
      if (FRACTIONS.includes(name) && (value < 0 || value > 1.5)) {
        table.fail(row.line, `${written()} must be a fraction from 0 to 1, or have a % sign.`);
      }
      // A vendor's float may exceed its count of shares a little, when the two are of different days.
      if (FRACTIONS.includes(name) && value > 1 && warned++ === 0)
        table.warn(`${written()} on line ${row.line} is more than 100%.`);
      if (name === 'shares_outstanding' && value < 0) table.fail(row.line, `${written()} is negative.`);
      return Number.isNaN(value) ? undefined : value;
    },
  };
}

/** A list's further column, which nothing may ever use. A cell that is no number is named and left blank. */
function spareColumn(table: OpenTable, column: Column, name: string): FactColumn {
  const numbers = numberColumn(table, column, name);
  let warned = 0;
  return {
    name,
    value(row) {
      try {
        return numbers.value(row);
      } catch (error) {
        if (!(error instanceof ReadingError)) throw error;
        if (warned++ === 0)
          table.warn(
            `${quote(row.cells[column.index])} under ${quote(column.label)} on line ${row.line} is not a number. It is left blank, as is any other such.`,
          );
        return undefined;
      }
    },
  };
}

/** A reader for each column of facts. A column holds one type: numbers, yes and no, or words. */
export function factColumns(table: OpenTable, rows: readonly Row[]): FactColumn[] {
  const taken = new Set<string>();
  return table.layout.columns
    .filter((column) => column.role === 'fact')
    .map((column) => {
      const known =
        NAMES.get(wordKey(column.header)) ?? NAMES.get(wordKey(column.header.replace(/\(.*\)|%/, '')));
      const own = known ?? (factName(column.label) || `column_${column.index + 1}`);
      const name = taken.has(own) && table.layout.kind !== 'facts' ? `${own}_${column.index + 1}` : own;
      if (taken.size === taken.add(name).size)
        table.fail(table.origin.headerLine, `two columns are both named ${quote(name)}.`, 'columns');
      if (FLAGS.includes(name)) return flagColumn(table, column, name);
      if (known) return numberColumn(table, column, name);
      const values = valuesOf(rows, column.index, 500);
      const flags = values.filter((text) => YES.test(text) || NO.test(text)).length;
      if (flags > 0 && flags + values.filter((text) => /^[01]$/.test(text)).length === values.length) {
        return flagColumn(table, column, name);
      }
      if (values.filter(isNumber).length >= values.length / 2)
        return (table.layout.kind === 'facts' ? numberColumn : spareColumn)(table, column, name);
      return { name, value: (row) => wordsOf(row.cells[column.index]) || undefined };
    });
}

export function factsIn(row: Row, columns: readonly FactColumn[]): Record<string, FactValue> {
  const values: Record<string, FactValue> = {};
  for (const column of columns) {
    const value = column.value(row);
    if (value !== undefined) values[column.name] = value;
  }
  return values;
}
