import { isoDate, type Day } from '../../../engine/calendar/day';
import { cellText, quote } from '../../cells/cellText';
import { valuesOf, type Column } from '../../tables/column';
import { DateColumn } from '../../tables/DateColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { wordsIn } from '../tableReader';

/** Undefined where a cell has a word, such as "Various". */
function daysIn(table: OpenTable, column: Column, rows: readonly Row[]): (Day | undefined)[] {
  const dates = new DateColumn(table);
  const codes = rows.map((row) => {
    const text = cellText(row.cells[column.index]);
    if (!/\d/.test(text)) return undefined;
    return (
      dates.code(text, row.line) ??
      table.fail(row.line, `${quote(text)} under ${quote(column.label)} is not a date.`)
    );
  });
  const dayOf = dates.settle(false);
  return codes.map((code) => (code === undefined ? undefined : dayOf(code)));
}

function varyingDates(table: OpenTable, rows: readonly Row[]): Column | undefined {
  const date = table.column('date');
  return date && new Set(valuesOf(rows, date.index, rows.length)).size > 1 ? date : undefined;
}

function hasCosts(table: OpenTable): boolean {
  return (table.column('cost') ?? table.column('unit_cost')) !== undefined;
}

/** The day each lot was bought. Beside costs, a plain date column holds such days if its dates differ. */
export function acquiredDays(table: OpenTable, rows: readonly Row[]): (Day | undefined)[] {
  const column = table.column('acquired') ?? (hasCosts(table) ? varyingDates(table, rows) : undefined);
  return column ? daysIn(table, column, rows) : [];
}

/** A fund's holdings of several days, one below another, must not be added up. */
export function latestSnapshot(table: OpenTable, rows: readonly Row[]): readonly Row[] {
  const date = hasCosts(table) ? undefined : varyingDates(table, rows);
  const held = rows.map(
    (row) =>
      `${wordsIn(row, table.column('account'))} ${wordsIn(row, table.column('symbol') ?? table.column('name'))}`,
  );
  if (!date || new Set(held).size === held.length) return rows;
  if (!table.column('weight')) {
    const doubt =
      'A ticker comes on several dates. Its rows are added up as lots, but may be trades or the holdings of different days.';
    if (!table.choices.kind) table.ask('kind', doubt, true);
    return rows;
  }
  const days = daysIn(table, date, rows);
  const latest = days.reduce((last: number, day) => Math.max(last, day ?? last), -Infinity);
  if (latest === -Infinity) return rows;
  table.warn(`it has holdings of several days, and only those of the latest, ${isoDate(latest)}, are read.`);
  return rows.filter((_, at) => days[at] === latest);
}
